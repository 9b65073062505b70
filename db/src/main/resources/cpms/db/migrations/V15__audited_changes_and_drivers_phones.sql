alter table audit add column changes json;
comment on column audit.changes is 'For each field that an edit made different, its value before and after, without secrets.';

alter table driver_link add column session_id bigint, add column phone text;
comment on column driver_link.session_id is 'The latest session at this outlet whose need a phone has stated.';
comment on column driver_link.phone is 'The hash of the cookie of that phone. No other phone may see or change that need.';
