-- Sessions are listed by id whatever the filter. The keys after the id let the other filters be tested within the index,
-- so a search that matches little does not visit the table. No key is a column that a reading changes, since that
-- update would then have to write to every index.
drop index session_by_site;
create index session_by_site on session (site, id, started_at, stopped_at);
-- An index on an expression can answer alone only if it also holds the expression's column.
create index session_by_tag on session (upper(tag), id, site, started_at, stopped_at) include (tag);
-- One for long periods, and one for short ones.
create index session_by_id on session (id, started_at, stopped_at);
create index session_by_start on session (started_at);
create index session_open_by_id on session (id) where stopped_at is null;
-- Until this the planner knows nothing of upper(tag). An empty table is left alone, lest it be taken to stay small.
do $$ begin if exists (select from session) then analyze session; end if; end $$;

create index loan_by_age on loan (slot_end);
create index agreement_by_age on agreement (slot_end);
create index unmatched_stop_by_age on unmatched_stop (received_at);
