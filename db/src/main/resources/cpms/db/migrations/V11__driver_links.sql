create table driver_link (
    charger text not null,
    outlet  integer not null,
    key     text not null unique,
    primary key (charger, outlet)
);
comment on table driver_link is 'The secret in the printed code of each outlet.';
comment on column driver_link.key is 'Not hashed, since a code must be printed again without spoiling those on the wall.';
