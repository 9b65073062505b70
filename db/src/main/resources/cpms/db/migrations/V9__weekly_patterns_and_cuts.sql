create table restrictions (
    site           text not null,
    scope          text not null check (scope in ('SITE', 'GROUP')),
    authors        text[] not null,
    counters       bigint[] not null,
    weekly_counter bigint not null,
    weekly_author  text not null,
    weekly_zone    text not null,
    primary key (site, scope),
    check (cardinality(authors) = cardinality(counters))
);
comment on table restrictions is 'Heads the weekly pattern and the cuts of each site, and its copy of those of the group.';
comment on column restrictions.counters is 'For each of the authors, the latest of its changes that this copy has seen.';

create table weekly_window (
    site      text not null,
    scope     text not null,
    place     integer not null,
    days      text[] not null,
    starts_at time not null,
    ends_at   time not null,
    limit_w   bigint not null,
    primary key (site, scope, place)
);
comment on column weekly_window.ends_at is 'On the next day, if it is no later than starts_at.';

create table cut (
    site      text not null,
    scope     text not null,
    counter   bigint not null,
    author    text not null,
    id        text not null,
    starts_at timestamptz not null,
    ends_at   timestamptz not null,
    limit_w   bigint not null,
    primary key (site, scope, counter, author)
);
comment on table cut is 'Lower limits for a while. One that is over stays until the next change.';
