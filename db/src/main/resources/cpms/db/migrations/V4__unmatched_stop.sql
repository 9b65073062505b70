create table unmatched_stop (
    charger        text not null,
    transaction_id text not null,
    received_at    timestamptz not null,
    primary key (charger, transaction_id)
);
comment on table unmatched_stop is 'Transactions that ended with no open session, so that a late reading begins none.';
