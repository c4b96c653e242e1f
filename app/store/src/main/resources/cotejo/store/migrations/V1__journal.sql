-- A case is a journal of revisions. Sheets have no tables of their own, so declaring one needs no migration.
CREATE TABLE revision (
    id BIGINT PRIMARY KEY,
    kind VARCHAR NOT NULL,
    made_at TIMESTAMP NOT NULL,
    undone BOOLEAN NOT NULL,
    -- CRC-32 of the text of its rows, since H2 does not check what its pages hold.
    checksum BIGINT NOT NULL
);

CREATE TABLE original_file (
    sha256 VARCHAR(64) PRIMARY KEY,
    content BLOB NOT NULL
);

CREATE TABLE revision_file (
    revision BIGINT NOT NULL REFERENCES revision,
    ordinal INT NOT NULL,
    name VARCHAR NOT NULL,
    sha256 VARCHAR(64) NOT NULL REFERENCES original_file,
    PRIMARY KEY (revision, ordinal)
);

-- The programmes whose earlier rows the revision drops, as KIND:date.
CREATE TABLE revision_programme (
    revision BIGINT NOT NULL REFERENCES revision,
    programme VARCHAR NOT NULL,
    PRIMARY KEY (revision, programme)
);

-- What the origins of the revision's rows refer to by ordinal.
CREATE TABLE revision_source (
    revision BIGINT NOT NULL REFERENCES revision,
    ordinal INT NOT NULL,
    file_name VARCHAR NOT NULL,
    sha256 VARCHAR(64) NOT NULL,
    sheet VARCHAR NOT NULL,
    PRIMARY KEY (revision, ordinal)
);

CREATE TABLE revision_sheet (
    revision BIGINT NOT NULL REFERENCES revision,
    sheet VARCHAR NOT NULL,
    column_names VARCHAR ARRAY NOT NULL,
    PRIMARY KEY (revision, sheet)
);

-- id is revision × 2^32 + ordinal. Hourly sheets have one row for each series and day.
CREATE TABLE input_row (
    id BIGINT PRIMARY KEY,
    sheet VARCHAR NOT NULL,
    removed BOOLEAN NOT NULL,
    programme VARCHAR,
    cells VARCHAR ARRAY NOT NULL,
    origins VARCHAR ARRAY NOT NULL
);
