-- FORMER_GROUP is the highest limit of the group's that a member may still follow. A site holds it from a change of the
-- limit until every member has said that it keeps the new one.
alter table limit_profile
    drop constraint limit_profile_scope_check,
    add constraint limit_profile_scope_check check (scope in ('SITE', 'GROUP', 'FORMER_GROUP'));
alter table restrictions
    drop constraint restrictions_scope_check,
    add constraint restrictions_scope_check check (scope in ('SITE', 'GROUP', 'FORMER_GROUP'));
