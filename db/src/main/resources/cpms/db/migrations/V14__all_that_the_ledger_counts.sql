alter table charger
    add column site         text,
    add column held_outlets integer not null default 0,
    add column stated_w     bigint,
    add column phases       integer,
    add column voltage      integer,
    add column wiring       text[],
    add column settle_ms    bigint,
    add column circuits     text[];
comment on column charger.site is 'The site that counts it, even once the settings have dropped it.';
comment on column charger.held_outlets is 'How many outlets it was known to have when it accepted our default. 0 for those of its settings.';
comment on column charger.stated_w is 'With the next five, how it loads the supply, as its settings last said.';

update charger set site = session.site from session where session.charger = charger.id and session.stopped_at is null;

alter table outlet
    add column overdraw_w      bigint not null default 0,
    add column mistimed        boolean not null default false,
    add column lost_session_id bigint;
comment on column outlet.overdraw_w is 'What it counts at, if it has been seen to draw more than its rating. Otherwise 0.';
comment on column outlet.mistimed is 'Whether it may hold a plan that was written for another clock than it has.';
comment on column outlet.lost_session_id is 'Its latest session, if that was ended for lack of its transaction. A sample brings it back.';

alter table session add column power_at timestamptz;
comment on column session.power_at is 'The time of the latest sample that had a power.';
update session set power_at = read_at where stopped_at is null and power_w is not null;

create table site_clock (
    site       text primary key,
    slot_start timestamptz not null
);
comment on table site_clock is 'The slot that each site last decided. One that lies ahead shows that the clock has gone back.';
