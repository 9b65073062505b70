alter table session add column charge_now boolean not null default false;
comment on column session.charge_now is 'Whether it goes ahead of the other cars until its need is met.';

create table site_power (
    at            timestamptz not null,
    site          text not null,
    power_w       bigint not null,
    limit_w       bigint not null,
    budget_w      bigint not null,
    group_limit_w bigint not null,
    primary key (at, site)
);
comment on table site_power is 'What each site drew and was allowed, once a minute, for the charts.';
