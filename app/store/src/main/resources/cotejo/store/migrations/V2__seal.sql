-- One row: the SHA-256 of the whole history, rewritten in the transaction of every revision, undo and restore.
CREATE TABLE seal (
    digest VARCHAR(64) NOT NULL
);

INSERT INTO seal VALUES ('');
