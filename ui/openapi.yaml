---
openapi: 3.1.0
components:
  schemas:
    AccessRole:
      description: What a caller may do. Each role includes those before it.
      type: string
      enum:
      - viewer
      - editor
      - admin
    Answer:
      description: "Rows of values. Numbers are exact, dates are as 2024-03-01, and\
        \ times as 2024-03-01T09:30:00."
      type: object
      properties:
        columns:
          type: array
          items:
            $ref: "#/components/schemas/Column"
          description: "For a query: row fields, column fields, then measures, named\
            \ as asked."
        rows:
          type: array
          items:
            type: array
            items: {}
          examples:
          - - - Porto
              - 2024
              - 1250.5
        totals:
          type: array
          items:
            $ref: "#/components/schemas/Total"
          description: From the finest to the grand total; empty unless asked for.
        release:
          type: integer
          format: int64
          description: The release that was read.
          examples:
          - 3
        sql:
          type: string
          description: The statements that gave the answer.
        parameters:
          type: array
          items:
            type: string
          description: "What $1, $2 and so on stand for in the SQL."
        truncated:
          type: boolean
          description: Whether a limit left rows out.
        totalRows:
          type: integer
          format: int64
          description: "For a table or a drill-through, the rows of all pages."
        notes:
          type: array
          items:
            type: string
          description: What a reader should know about the answer.
      required:
      - columns
      - rows
      - totals
      - release
      - sql
      - parameters
      - truncated
      - notes
    AuditEntry:
      description: "A request to change something, whether it was granted or not."
      type: object
      properties:
        recordedAt:
          type: string
          format: date-time
        caller:
          type: string
          examples:
          - ci
        role:
          type: string
          examples:
          - editor
        operation:
          type: string
          description: Its id in this document.
          examples:
          - startRun
        model:
          type: string
        path:
          type: string
          examples:
          - /api/v1/models/shop/runs
        status:
          type: integer
          format: int32
          description: The HTTP status of the answer.
          examples:
          - 202
        result:
          type: string
          description: What the change made or chose.
          examples:
          - run 7
      required:
      - recordedAt
      - caller
      - role
      - operation
      - path
      - status
    BackupIndex:
      description: The files that make a backup.
      type: object
      properties:
        installation:
          type: string
          description: Differs between any two catalogs.
        takenAt:
          type: string
          format: date-time
        catalog:
          $ref: "#/components/schemas/StoreFile"
        files:
          type: array
          items:
            $ref: "#/components/schemas/StoreFile"
          description: All that the catalog's rows need.
      required:
      - installation
      - takenAt
      - catalog
      - files
    Caller:
      description: "Who is calling. Without sign-in, everyone is the admin named local."
      type: object
      properties:
        name:
          type: string
          examples:
          - ci
        role:
          $ref: "#/components/schemas/AccessRole"
        signIn:
          $ref: "#/components/schemas/SignInMethod"
      required:
      - name
      - role
      - signIn
    Column:
      type: object
      properties:
        name:
          type: string
          examples:
          - revenue
        type:
          type: string
          description: "text, integer, decimal(p,s), double, boolean, date or timestamp."
          examples:
          - "decimal(38,2)"
        label:
          type: string
          examples:
          - Revenue
        format:
          type: string
          description: The model's pattern for its numbers.
          examples:
          - "#,##0.00"
        order:
          type: array
          items:
            type: string
          description: "The values in their own order, for month names, weekdays and\
            \ bands."
      required:
      - name
      - type
      - label
    ColumnDependency:
      type: object
      properties:
        from:
          type: array
          items:
            type: string
        to:
          type: array
          items:
            type: string
      required:
      - from
      - to
    Control:
      type: object
      properties:
        field:
          type: string
        pick:
          type: string
        initial:
          type:
          - string
          - "null"
      required:
      - field
      - pick
    Criterion:
      type: object
      properties:
        name:
          type: string
        passed:
          type: boolean
        detail:
          type: string
      required:
      - name
      - passed
      - detail
    DamagedFile:
      type: object
      description: "A file that is missing, or has other bytes than its hash names."
      properties:
        file:
          $ref: "#/components/schemas/StoreFile"
        missing:
          type: boolean
        held:
          type: string
          examples:
          - fact_sale in release 3 of shop
      required:
      - file
      - missing
      - held
    Dashboard:
      type: object
      properties:
        name:
          type: string
        label:
          type: string
        description:
          type:
          - string
          - "null"
        pages:
          type: array
          items:
            $ref: "#/components/schemas/DashboardPage"
      required:
      - name
      - label
      - pages
    DashboardPage:
      type: object
      properties:
        name:
          type: string
        label:
          type: string
        description:
          type:
          - string
          - "null"
        controls:
          type: array
          items:
            $ref: "#/components/schemas/Control"
        replay:
          type:
          - string
          - "null"
        needs:
          anyOf:
          - $ref: "#/components/schemas/Need"
          - type: "null"
        tiles:
          type: array
          items:
            $ref: "#/components/schemas/Tile"
      required:
      - name
      - label
      - controls
      - tiles
    DatabaseColumn:
      type: object
      properties:
        name:
          type: string
        type:
          type: string
          description: In the server's words.
        nullable:
          type: boolean
      required:
      - name
      - type
      - nullable
    DatabaseForeignKey:
      type: object
      properties:
        columns:
          type: array
          items:
            type: string
        parent:
          type: string
        parentColumns:
          type: array
          items:
            type: string
      required:
      - columns
      - parent
      - parentColumns
    DatabaseTable:
      description: A table of an operational database.
      type: object
      properties:
        name:
          type: string
          examples:
          - orders
        columns:
          type: array
          items:
            $ref: "#/components/schemas/DatabaseColumn"
        primaryKey:
          type: array
          items:
            type: string
        foreignKeys:
          type: array
          items:
            $ref: "#/components/schemas/DatabaseForeignKey"
      required:
      - name
      - columns
      - primaryKey
      - foreignKeys
    DimensionChange:
      type: object
      description: "A dimension's versions, without UNKNOWN, and how they differ from\
        \ the previous release's."
      properties:
        versions:
          type: integer
          format: int64
        versionsAdded:
          type: integer
          format: int64
        versionsChanged:
          type: integer
          format: int64
          description: Those with other attributes or parents than before.
        versionsRemoved:
          type: integer
          format: int64
        versionsRepaired:
          type: integer
          format: int64
          description: "Those whose time or tracked values were put right, or that\
            \ were taken away."
        membersClosed:
          type: integer
          format: int64
          description: "The members that had a current version, and now have only\
            \ closed ones."
      required:
      - versions
      - versionsAdded
      - versionsChanged
      - versionsRemoved
      - versionsRepaired
      - membersClosed
    Draft:
      type: object
      properties:
        name:
          type: string
        yaml:
          type: string
        doubts:
          type: array
          items:
            type: string
      required:
      - name
      - yaml
      - doubts
    DraftRequest:
      type: object
      properties:
        files:
          type: array
          items:
            $ref: "#/components/schemas/StoredFile"
        model:
          type: string
        options:
          type: object
          additionalProperties:
            type: string
        complete:
          type: boolean
      required:
      - files
    Drill:
      description: One cell of a query's answer.
      type: object
      properties:
        query:
          $ref: "#/components/schemas/Query"
        measure:
          type: string
          description: "Default: the query's first."
          examples:
          - revenue
        cell:
          description: The cell's value of each field. Leave out those that a total
            rolls up.
          type: object
          examples:
          - customer.city: Porto
          additionalProperties: true
        fact:
          type: string
          description: "Which of a calculated measure's facts to show. Default: its\
            \ first."
        limit:
          type: integer
          format: int64
          minimum: 0
          description: "The most rows to give: up to 100,000, and by default 1,000.\
            \ An export has no default."
        offset:
          type: integer
          format: int64
          minimum: 0
          description: How many rows to pass over.
      required:
      - query
    ErrorCode:
      type: string
      enum:
      - INVALID_REQUEST
      - INVALID_MODEL
      - INVALID_QUERY
      - FOREIGN_REQUEST
      - UNAUTHENTICATED
      - FORBIDDEN
      - MISSING_FILE
      - MISSING_COLUMN
      - UNREADABLE_INPUT
      - AMBIGUOUS_INPUT
      - FILE_CHANGED
      - EMPTY_SOURCE
      - TOO_MANY_REJECTS
      - MISSING_MEMBER
      - AMBIGUOUS_TIME
      - VALUE_OUT_OF_RANGE
      - UNKNOWN_DATABASE
      - DATABASE_REFUSED
      - TABLE_TAKEN
      - NOT_FOUND
      - MODEL_NOT_FOUND
      - RELEASE_NOT_FOUND
      - NO_RELEASE
      - CANCELLED
      - PRECONDITION_FAILED
      - LIMIT_EXCEEDED
      - TIMED_OUT
      - BUSY
      - UNAVAILABLE
      - DATABASE_UNAVAILABLE
      - DISK_FULL
      - INTERRUPTED
      - DAMAGED_STORE
      - INTERNAL
    FactChange:
      type: object
      description: "A fact's rows, and how they differ from the previous release's."
      properties:
        rows:
          type: integer
          format: int64
        rowsAdded:
          type: integer
          format: int64
        rowsChanged:
          type: integer
          format: int64
          description: "Those with the same grain or key, and other values."
        rowsRemoved:
          type: integer
          format: int64
        rowsMoved:
          type: integer
          format: int64
          description: Those with the same values that now point at another member
            or version.
        unknown:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "By role, the rows that point at UNKNOWN."
      required:
      - rows
      - rowsAdded
      - rowsChanged
      - rowsRemoved
      - rowsMoved
      - unknown
    FieldDescription:
      type: object
      properties:
        name:
          type: string
          examples:
          - customer.region.name
        label:
          type: string
        description:
          type: string
        format:
          type: string
        type:
          type: string
        role:
          type: string
          description: Absent for a fact's own attribute.
          examples:
          - customer.region
        dimension:
          type: string
          examples:
          - region
        calendar:
          type: boolean
        key:
          type: boolean
          description: Whether it is part of its dimension's key.
        facts:
          type: array
          items:
            type: string
          description: The facts that have it.
        order:
          type: array
          items:
            type: string
          description: "The values in their own order, if they have one."
        period:
          type: string
          description: "On a calendar, where its values number one period after another:\
            \ that period."
          examples:
          - month
      required:
      - name
      - label
      - type
      - calendar
      - key
      - facts
    FileOutcome:
      type: object
      description: "A file that the run read, or passed over for a reason worth telling."
      properties:
        source:
          type: string
        name:
          type: string
        outcome:
          type: string
          enum:
          - read
          - read_again
          - passed_over
          - removed
        rows:
          type: integer
          format: int64
        notes:
          type: array
          items:
            type: string
      required:
      - source
      - name
      - outcome
      - rows
      - notes
    Filter:
      type: object
      description: "On a field it picks facts, and on a measure the answer's rows."
      properties:
        field:
          type: string
          description: A field or a measure.
          examples:
          - customer.city
        op:
          type: string
          description: ne and not_in keep NULLs; contains ignores case.
          enum:
          - in
          - not_in
          - between
          - gt
          - ge
          - lt
          - le
          - eq
          - ne
          - contains
          - is_null
          - not_null
        value:
          description: "One value; a list for in, not_in and between; none for is_null\
            \ and not_null."
      required:
      - field
      - op
    Fitness:
      type: object
      properties:
        fit:
          type: boolean
        summary:
          type: string
        checks:
          type: array
          items:
            $ref: "#/components/schemas/Criterion"
      required:
      - fit
      - summary
      - checks
    FittingSource:
      description: "A source that could read an upload, as the upload has the columns\
        \ that the model uses."
      type: object
      properties:
        source:
          type: string
          examples:
          - orders
        incremental:
          type: boolean
        input:
          type: integer
          format: int32
          description: "The place among the source's inputs, from 0, of one whose\
            \ options suit the upload."
        pattern:
          type: string
          description: What that input matches now.
          examples:
          - orders-2024-03.csv
        widerPattern:
          type: string
          description: "A pattern that matches the upload too, and no file of another\
            \ input."
          examples:
          - orders-*.csv
        alsoMatched:
          type: array
          items:
            type: string
          description: The other unread uploads that the wider pattern matches.
      required:
      - source
      - incremental
      - input
      - pattern
      - alsoMatched
    Forget:
      description: The loaded file to take out.
      type: object
      required:
      - file
      properties:
        file:
          type: string
          examples:
          - orders-2024-03.csv
        hash:
          type: string
          description: "The start of a hash, to take out one state of the file and\
            \ not all."
    HierarchyDescription:
      type: object
      description: A path to drill down along.
      properties:
        name:
          type: string
          examples:
          - customer.place
        label:
          type: string
        levels:
          type: array
          items:
            type: string
          description: "Fields, the widest first."
      required:
      - name
      - label
      - levels
    HistogramBin:
      type: object
      properties:
        from: {}
        to: {}
        count:
          type: integer
          format: int64
      required:
      - from
      - to
      - count
    InputOutline:
      type: object
      description: "A pattern of file names, or a database with its table. A query\
        \ has no table."
      properties:
        file:
          type: string
        database:
          type: string
        table:
          type: string
    MeasureDescription:
      type: object
      properties:
        name:
          type: string
          examples:
          - revenue
        label:
          type: string
        description:
          type: string
        format:
          type: string
        type:
          type: string
        facts:
          type: array
          items:
            type: string
          description: The facts that it is computed from.
        definition:
          type: string
          enum:
          - sum
          - avg
          - min
          - max
          - median
          - count
          - count_distinct
          - calculated
        additive:
          type: boolean
          description: "Whether cells add up to their total, but along a snapshot's\
            \ calendar."
        fields:
          type: array
          items:
            type: string
          description: The fields that it can be asked by and filtered on.
      required:
      - name
      - label
      - type
      - facts
      - definition
      - additive
      - fields
    ModelChange:
      description: "A model that was just saved, and what the next run will do about\
        \ its changes."
      type: object
      properties:
        model:
          $ref: "#/components/schemas/ModelSummary"
        rereadSources:
          type: array
          items:
            type: string
          description: The sources whose kept files will be read again.
        rebuiltTables:
          type: array
          items:
            type: string
        removedTables:
          type: array
          items:
            type: string
        summary:
          type: string
          description: "The same, in words."
      required:
      - model
      - rereadSources
      - rebuiltTables
      - removedTables
      - summary
    ModelCheck:
      description: "A valid model's outline, or else the first mistake."
      type: object
      properties:
        outline:
          $ref: "#/components/schemas/ModelOutline"
        mistake:
          $ref: "#/components/schemas/ModelMistake"
    ModelDescription:
      description: What can be asked of one release.
      type: object
      properties:
        name:
          type: string
          examples:
          - shop
        label:
          type: string
        description:
          type: string
        timezone:
          type: string
          examples:
          - Europe/Lisbon
        release:
          type: integer
          format: int64
        timeRange:
          $ref: "#/components/schemas/TimeRange"
        measures:
          type: array
          items:
            $ref: "#/components/schemas/MeasureDescription"
        fields:
          type: array
          items:
            $ref: "#/components/schemas/FieldDescription"
        hierarchies:
          type: array
          items:
            $ref: "#/components/schemas/HierarchyDescription"
        tables:
          type: array
          items:
            $ref: "#/components/schemas/TableDescription"
        operators:
          type: array
          items:
            $ref: "#/components/schemas/OperatorDescription"
          description: "The filter operators, in the order in which to offer them."
      required:
      - name
      - label
      - timezone
      - release
      - measures
      - fields
      - hierarchies
      - tables
      - operators
    ModelMistake:
      type: object
      properties:
        line:
          type: integer
          format: int32
          description: From 1. Absent for a mistake of the whole file.
        message:
          type: string
          description: What saving the model would answer.
      required:
      - message
    ModelOutline:
      type: object
      description: "What a model reads and what it builds, as far as that is known\
        \ without its data."
      properties:
        name:
          type: string
          examples:
          - shop
        sources:
          type: array
          items:
            $ref: "#/components/schemas/SourceOutline"
        tables:
          type: array
          items:
            $ref: "#/components/schemas/TableOutline"
      required:
      - name
      - sources
      - tables
    ModelSummary:
      type: object
      description: "A saved model, and how far it is built."
      properties:
        name:
          type: string
          examples:
          - shop
        label:
          type: string
        description:
          type: string
        notice:
          type: string
          description: A caution that every page over the model shows.
        version:
          type: string
          description: "Names the saved YAML. In quotes, it is the model's ETag."
        savedAt:
          type: string
          format: date-time
        release:
          type: integer
          format: int64
          description: The current release.
          examples:
          - 3
        releasedAt:
          type: string
          format: date-time
        unbuilt:
          type: boolean
          description: Whether the saved model still waits for a run to build it.
        lastRun:
          $ref: "#/components/schemas/RunReport"
      required:
      - name
      - version
      - savedAt
      - unbuilt
    Need:
      type: object
      properties:
        table:
          type: string
        files:
          type: array
          items:
            type: string
      required:
      - table
      - files
    OperatorDescription:
      type: object
      properties:
        name:
          type: string
          description: A filter's op.
          examples:
          - between
        label:
          type: string
          description: The words between the field and the value.
          examples:
          - is between
        takes:
          type: string
          description: The shape of a filter's value.
          enum:
          - nothing
          - value
          - text
          - range
          - list
        suits:
          type: array
          items:
            type: string
          description: "The kinds of field to offer it for, of text, number, time\
            \ and boolean."
      required:
      - name
      - label
      - takes
      - suits
    Palette:
      type: object
      properties:
        dimension:
          type:
          - string
          - "null"
        attribute:
          type: string
        colors:
          type: object
          additionalProperties:
            type: string
        from:
          type:
          - string
          - "null"
      required:
      - attribute
      - colors
    Presentation:
      type: object
      properties:
        dashboards:
          type: array
          items:
            $ref: "#/components/schemas/Dashboard"
        palettes:
          type: array
          items:
            $ref: "#/components/schemas/Palette"
        maps:
          type: array
          items:
            $ref: "#/components/schemas/RegionMap"
      required:
      - dashboards
      - palettes
      - maps
    Problem:
      description: "What went wrong, as RFC 9457 describes it."
      type: object
      properties:
        title:
          type: string
          description: The HTTP status in words.
          examples:
          - Not Found
        status:
          type: integer
          format: int32
          examples:
          - 404
        code:
          description: "Stable: programs can rely on it."
          type: string
          $ref: "#/components/schemas/ErrorCode"
        detail:
          type: string
          description: "What is wrong, where, and what to do."
          examples:
          - There is no model "shop".
      required:
      - title
      - status
      - code
      - detail
    Profile:
      type: object
      properties:
        name:
          type: string
        file:
          $ref: "#/components/schemas/StoredFile"
        rows:
          type: integer
          format: int64
        duplicateRows:
          type: integer
          format: int64
        notes:
          type: array
          items:
            type: string
        columns:
          type: array
          items:
            $ref: "#/components/schemas/ProfiledColumn"
        firstRows:
          type: array
          items:
            type: array
            items: {}
        keys:
          type: array
          items:
            type: array
            items:
              type: string
        dependencies:
          type: array
          items:
            $ref: "#/components/schemas/ColumnDependency"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ProfileWarning"
        verdict:
          $ref: "#/components/schemas/Fitness"
      required:
      - name
      - rows
      - duplicateRows
      - notes
      - columns
      - firstRows
      - keys
      - dependencies
      - warnings
      - verdict
    ProfileWarning:
      type: object
      properties:
        kind:
          type: string
        columns:
          type: array
          items:
            type: string
        message:
          type: string
      required:
      - kind
      - columns
      - message
    ProfiledColumn:
      type: object
      properties:
        name:
          type: string
        type:
          type: string
        kind:
          type: string
        nulls:
          type: integer
          format: int64
        distinct:
          type: integer
          format: int64
        min: {}
        max: {}
        mean:
          type: number
          format: double
        top:
          type: array
          items:
            $ref: "#/components/schemas/ValueCount"
        histogram:
          type: array
          items:
            $ref: "#/components/schemas/HistogramBin"
      required:
      - name
      - type
      - kind
      - nulls
      - distinct
      - top
      - histogram
    ProfiledForeignKey:
      type: object
      properties:
        table:
          type: string
        columns:
          type: array
          items:
            type: string
        parent:
          type: string
        parentColumns:
          type: array
          items:
            type: string
      required:
      - table
      - columns
      - parent
      - parentColumns
    Query:
      type: object
      description: Measures by fields. Every part is optional.
      properties:
        measures:
          type: array
          items:
            type: string
          description: "With none, the fields' current values are listed."
          examples:
          - - revenue
        rows:
          type: array
          items:
            type: string
          description: "Fields: role.attribute, role.parent.attribute, or a fact's\
            \ attribute."
          examples:
          - - customer.city
        columns:
          type: array
          items:
            type: string
          description: Fields that a pivot has across the top.
          examples:
          - - order_date.year
        filters:
          type: array
          items:
            $ref: "#/components/schemas/Filter"
          description: All of them must hold.
        totals:
          type: boolean
          description: Also give every prefix of rows with every prefix of columns.
        order:
          type: array
          items:
            type: string
          description: Fields and measures; a leading minus means descending.
          examples:
          - - -revenue
        limit:
          type: integer
          format: int64
          minimum: 0
          description: "The most rows to give, not counting totals."
          examples:
          - 100
        top:
          $ref: "#/components/schemas/Top"
        asOf:
          type: string
          description: Leave out the facts after this time.
          examples:
          - 2024-03-01T00:00:00
        history:
          type: string
          description: "Describe facts by the versions of their own time (the default),\
            \ or by the latest."
          enum:
          - as_was
          - current
        release:
          type: integer
          format: int64
          description: "The release to read. Default: the current one."
    Region:
      type: object
      properties:
        names:
          type: array
          items:
            type: string
        polygons:
          type: array
          items:
            type: array
            items:
              type: array
              items:
                type: array
                items:
                  type: number
                  format: double
      required:
      - names
      - polygons
    RegionMap:
      type: object
      properties:
        name:
          type: string
        regions:
          type: array
          items:
            $ref: "#/components/schemas/Region"
      required:
      - name
      - regions
    ReleaseFile:
      type: object
      description: "A file, or a pull from a database, that a release holds."
      properties:
        source:
          type: string
        name:
          type: string
        hash:
          type: string
        size:
          type: integer
          format: int64
        rows:
          type: integer
          format: int64
        asOf:
          type: string
      required:
      - source
      - name
      - hash
      - size
      - rows
      - asOf
    ReleaseSummary:
      description: One published state of a warehouse.
      type: object
      properties:
        number:
          type: integer
          format: int64
          description: "From 1, within the model, and never used twice."
          examples:
          - 3
        current:
          type: boolean
        createdAt:
          type: string
          format: date-time
        run:
          type: integer
          format: int64
          description: The run that made it.
        asOf:
          type: string
          description: "That run's asOf, in the model's zone."
          examples:
          - 2024-03-01T09:30:00
        tables:
          type: array
          items:
            $ref: "#/components/schemas/ReleaseTable"
        files:
          type: array
          items:
            $ref: "#/components/schemas/ReleaseFile"
          description: "What it was loaded from, in the order of reading. Empty in\
            \ a list of releases."
      required:
      - number
      - current
      - createdAt
      - run
      - asOf
      - tables
      - files
    ReleaseTable:
      type: object
      description: A table's size. A dimension's rows include UNKNOWN.
      properties:
        name:
          type: string
          examples:
          - fact_sale
        rows:
          type: integer
          format: int64
        bytes:
          type: integer
          format: int64
      required:
      - name
      - rows
      - bytes
    RestoreOutcome:
      description: "What a restore did, or still needs."
      type: object
      properties:
        missing:
          type: array
          items:
            $ref: "#/components/schemas/StoreFile"
          description: "If there are any, nothing was restored. Send them, and ask\
            \ again."
        models:
          type: array
          items:
            type: string
      required:
      - missing
      - models
    Rollback:
      description: The release to go back to.
      type: object
      required:
      - release
      properties:
        release:
          type: integer
          format: int64
          examples:
          - 2
    RowAccount:
      type: object
      description: "What became of a source's rows: read = loaded + filtered + duplicates\
        \ + rejected."
      properties:
        read:
          type: integer
          format: int64
        loaded:
          type: integer
          format: int64
        filtered:
          type: integer
          format: int64
        duplicates:
          type: integer
          format: int64
        rejected:
          type: integer
          format: int64
      required:
      - read
      - loaded
      - filtered
      - duplicates
      - rejected
    RunError:
      type: object
      description: Why a run failed or was cancelled.
      properties:
        code:
          type: string
          examples:
          - TOO_MANY_REJECTS
        message:
          type: string
      required:
      - code
      - message
    RunOptions:
      description: How to run. Every part is optional.
      type: object
      properties:
        asOf:
          type: string
          description: "The time of rows that have none of their own: a date, a time\
            \ in the model's zone, or one with an offset. Default: now."
          examples:
          - 2024-03-01T09:30:00
        rebuild:
          type: boolean
          description: Derive everything again from the kept batches.
        readmit:
          type: boolean
          description: Load the files that a rollback or a forget took out.
    RunReport:
      type: object
      description: "A run: how far it is, and once it has ended, what it did."
      properties:
        id:
          type: integer
          format: int64
          description: "From 1, within the model."
          examples:
          - 7
        state:
          $ref: "#/components/schemas/RunState"
        trigger:
          $ref: "#/components/schemas/RunTrigger"
        asOf:
          type: string
          description: In the model's zone.
          examples:
          - 2024-03-01T09:30:00
        queuedAt:
          type: string
          format: date-time
        startedAt:
          type: string
          format: date-time
        endedAt:
          type: string
          format: date-time
        progress:
          $ref: "#/components/schemas/RunStep"
        release:
          type: integer
          format: int64
          description: "The release that it made, or the current one if it had nothing\
            \ new."
          examples:
          - 3
        published:
          type: boolean
          description: Whether it made that release.
        rebuilt:
          type: boolean
          description: "Whether everything was derived, and not only what changed."
        error:
          $ref: "#/components/schemas/RunError"
        sources:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RowAccount"
        dimensions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/DimensionChange"
        facts:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/FactChange"
        conflicts:
          type: array
          items:
            $ref: "#/components/schemas/TableConflicts"
        files:
          type: array
          items:
            $ref: "#/components/schemas/FileOutcome"
        notes:
          type: array
          items:
            type: string
        warnings:
          type: array
          items:
            type: string
          description: Those of the notes that tell why the numbers may not be as
            expected.
        unmatchedUploads:
          type: array
          items:
            type: string
          description: "The uploads that no input matched, and that were not read."
        stages:
          type: object
          additionalProperties:
            type: integer
            format: int64
          description: "The milliseconds that each stage took, in order."
      required:
      - id
      - state
      - trigger
      - queuedAt
      - published
      - rebuilt
      - sources
      - dimensions
      - facts
      - conflicts
      - files
      - notes
      - warnings
      - unmatchedUploads
      - stages
    RunState:
      type: string
      enum:
      - queued
      - running
      - succeeded
      - failed
      - cancelled
    RunStep:
      type: object
      description: What a running run is working on.
      properties:
        stage:
          type: string
          examples:
          - transform
        step:
          type: string
          description: A file or a table.
          examples:
          - dim_customer
        done:
          type: integer
          format: int32
        total:
          type: integer
          format: int32
      required:
      - stage
      - step
      - done
      - total
    RunTrigger:
      type: string
      enum:
      - request
      - refresh
      - forget
    SchemaProfile:
      type: object
      properties:
        name:
          type: string
        tables:
          type: array
          items:
            $ref: "#/components/schemas/Profile"
        foreignKeys:
          type: array
          items:
            $ref: "#/components/schemas/ProfiledForeignKey"
      required:
      - name
      - tables
      - foreignKeys
    SignInMethod:
      type: string
      enum:
      - none
      - oidc
      - token
    SignedOut:
      type: object
      properties:
        next:
          type: string
          description: Where to send the browser.
      required:
      - next
    SourceOutline:
      type: object
      properties:
        name:
          type: string
        incremental:
          type: boolean
        inputs:
          type: array
          items:
            $ref: "#/components/schemas/InputOutline"
      required:
      - name
      - incremental
      - inputs
    StoreFile:
      type: object
      description: A file of the store.
      properties:
        hash:
          type: string
          description: "SHA-256, in hexadecimal."
        size:
          type: integer
          format: int64
          description: In bytes.
      required:
      - hash
      - size
    StoreReport:
      description: What a reading of the whole store found.
      type: object
      properties:
        files:
          type: integer
          format: int64
        bytes:
          type: integer
          format: int64
        damaged:
          type: array
          items:
            $ref: "#/components/schemas/DamagedFile"
      required:
      - files
      - bytes
      - damaged
    StoredFile:
      type: object
      properties:
        name:
          type: string
        hash:
          type: string
        size:
          type: integer
          format: int64
      required:
      - name
      - hash
      - size
    TableConflicts:
      type: object
      description: Rows that disagreed where one had to win.
      properties:
        table:
          type: string
        count:
          type: integer
          format: int64
        examples:
          type: array
          items:
            type: string
      required:
      - table
      - count
      - examples
    TableDescription:
      type: object
      description: A warehouse table.
      properties:
        name:
          type: string
          examples:
          - fact_sale
        kind:
          type: string
          enum:
          - fact
          - dimension
          - calendar
        label:
          type: string
        description:
          type: string
        rows:
          type: integer
          format: int64
        source:
          type: string
          description: The source that it is made from.
        columns:
          type: array
          items:
            $ref: "#/components/schemas/Column"
        key:
          type: array
          items:
            type: string
          description: A dimension's natural key.
        tracked:
          type: array
          items:
            type: string
          description: The attributes and parents whose changes start a version.
        references:
          type: array
          items:
            $ref: "#/components/schemas/TableReference"
        snapshotAlong:
          type: string
          description: "For a snapshot fact, its calendar role."
        timeRange:
          $ref: "#/components/schemas/TimeRange"
      required:
      - name
      - kind
      - label
      - rows
      - columns
      - key
      - tracked
      - references
    TableOutline:
      type: object
      properties:
        name:
          type: string
          examples:
          - dim_customer
        kind:
          type: string
          enum:
          - fact
          - dimension
          - calendar
        fields:
          type: array
          items:
            type: string
          description: "A dimension's key and attributes, or a fact's measures and\
            \ attributes."
        key:
          type: array
          items:
            type: string
        tracked:
          type: array
          items:
            type: string
        references:
          type: array
          items:
            $ref: "#/components/schemas/TableReference"
      required:
      - name
      - kind
      - fields
      - key
      - tracked
      - references
    TableReference:
      type: object
      description: A column that holds a dimension's surrogate key.
      properties:
        role:
          type: string
          examples:
          - customer
        column:
          type: string
          examples:
          - customer_tk
        table:
          type: string
          examples:
          - dim_customer
      required:
      - role
      - column
      - table
    Tile:
      type: object
      properties:
        type:
          type: string
        title:
          type:
          - string
          - "null"
        headline:
          type:
          - string
          - "null"
        description:
          type:
          - string
          - "null"
        width:
          type: integer
          format: int32
        height:
          type: integer
          format: int32
        views:
          type: array
          items:
            $ref: "#/components/schemas/TileView"
        drill:
          type: array
          items:
            type: string
        opens:
          type:
          - string
          - "null"
        options:
          $ref: "#/components/schemas/TileOptions"
      required:
      - type
      - width
      - height
      - views
      - drill
      - options
    TileFilter:
      type: object
      properties:
        field:
          type: string
        op:
          type: string
        values:
          type: array
          items:
            type: string
      required:
      - field
      - op
      - values
    TileOptions:
      type: object
      properties:
        stacked:
          type:
          - boolean
          - "null"
        diagonal:
          type:
          - boolean
          - "null"
        largest:
          type:
          - integer
          - "null"
          format: int32
        bins:
          type:
          - integer
          - "null"
          format: int32
        badge:
          type:
          - string
          - "null"
        trend:
          type:
          - string
          - "null"
        shapes:
          type: array
          items:
            type: string
        show:
          type: array
          items:
            type: string
      required:
      - shapes
      - show
    TileQuery:
      type: object
      properties:
        measures:
          type: array
          items:
            type: string
        rows:
          type: array
          items:
            type: string
        columns:
          type: array
          items:
            type: string
        filters:
          type: array
          items:
            $ref: "#/components/schemas/TileFilter"
        totals:
          type: boolean
        order:
          type: array
          items:
            type: string
        limit:
          type:
          - integer
          - "null"
          format: int32
        top:
          anyOf:
          - $ref: "#/components/schemas/TileTop"
          - type: "null"
        asOf:
          type:
          - string
          - "null"
        history:
          type:
          - string
          - "null"
      required:
      - measures
      - rows
      - columns
      - filters
      - totals
      - order
    TileTop:
      type: object
      properties:
        "n":
          type: integer
          format: int32
        by:
          type: string
        per:
          type: array
          items:
            type: string
        of:
          type: array
          items:
            type: string
      required:
      - "n"
      - by
      - per
      - of
    TileView:
      type: object
      properties:
        label:
          type: string
        query:
          $ref: "#/components/schemas/TileQuery"
      required:
      - label
      - query
    TimeRange:
      type: object
      description: The first and the last time of the facts that have one.
      properties:
        from:
          type: string
          examples:
          - 2024-01-01T09:30:00
        to:
          type: string
          examples:
          - 2024-03-31T17:00:00
      required:
      - from
      - to
    Top:
      type: object
      description: "Keeps the highest rows, and those that tie with them."
      properties:
        "n":
          type: integer
          format: int64
          minimum: 1
          examples:
          - 3
        by:
          type: string
          description: "A measure, by default the first; a leading minus keeps the\
            \ lowest."
          examples:
          - revenue
        per:
          type: array
          items:
            type: string
          description: Rank separately for each value of these fields.
        of:
          type: array
          items:
            type: string
          description: "Rank the values of these fields by their totals, and keep\
            \ all of their cells."
      required:
      - "n"
    Total:
      type: object
      description: "One level of totals, computed from the facts."
      properties:
        rolledUp:
          type: array
          items:
            type: string
          description: "The fields that hold null, because they are added up."
          examples:
          - - order_date.year
        rows:
          type: array
          items:
            type: array
            items: {}
      required:
      - rolledUp
      - rows
    UploadedFile:
      description: An input file that was uploaded for a model.
      type: object
      properties:
        name:
          type: string
          examples:
          - orders-2024-03.csv
        size:
          type: integer
          format: int64
          description: In bytes.
        hash:
          type: string
          description: "SHA-256, in hexadecimal."
        uploadedAt:
          type: string
          format: date-time
        sources:
          type: array
          items:
            type: string
          description: The saved model's sources that read it.
        ifRemoved:
          type: string
          description: "What the next run would do if it were removed, in words. Only\
            \ the list has this."
      required:
      - name
      - size
      - hash
      - uploadedAt
      - sources
    ValueCount:
      type: object
      properties:
        value: {}
        count:
          type: integer
          format: int64
      required:
      - value
      - count
  responses:
    Answer:
      description: "The rows, as JSON or as the export that the Accept header names."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Answer"
        text/csv:
          schema:
            format: binary
            type: string
        application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
          schema:
            format: binary
            type: string
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: Needed when sign-in is on. A route's x-role is the least role for
        it.
info:
  title: Starloom
  version: "1"
  description: "Save a model, upload its files, run it, and query the warehouse."
tags:
- name: Access
  description: "Who is calling, and who changed what."
- name: Dashboards
  description: What the web app shows of a model.
- name: Databases
  description: The connections that a model can read from.
- name: Drafts
  description: Models drafted from data. None of these routes saves a model.
- name: Files
  description: The input files that were uploaded for a model.
- name: Models
  description: The YAML files that say what each warehouse is.
- name: Profiles
  description: "What a file or a database holds, and whether it would make a warehouse."
- name: Queries
  description: "Each answer is read from one release, from start to end."
- name: Releases
  description: "What runs have published, and the ways back."
- name: Runs
  description: "A run reads the inputs and publishes one release, whole or not at\
    \ all."
- name: Store
  description: "Backing up, restoring and verifying the whole installation."
paths:
  /api/v1/audit:
    get:
      summary: "List who changed what, newest first"
      description: It is kept while sign-in is on.
      operationId: listChanges
      tags:
      - Access
      parameters:
      - description: "From 1 to 1,000."
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 100
      - name: model
        in: query
        schema:
          type: string
        description: The model's name.
        example: shop
      - description: How many to skip.
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/AuditEntry"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /api/v1/check:
    post:
      summary: Check a model without saving it
      description: An invalid model is no failure of this request. Only a run checks
        it against the data.
      operationId: checkModel
      tags:
      - Models
      requestBody:
        content:
          application/yaml:
            schema:
              type: string
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelCheck"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/databases:
    get:
      summary: List the names of the configured connections
      operationId: listDatabases
      tags:
      - Databases
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  type: string
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/databases/{database}/tables:
    get:
      summary: "List a database's tables, with their columns and keys"
      description: It reads no rows.
      operationId: listDatabaseTables
      tags:
      - Databases
      parameters:
      - name: database
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/DatabaseTable"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/draft:
    post:
      summary: Draft a model from uploaded files
      operationId: draftFromFiles
      tags:
      - Drafts
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DraftRequest"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Draft"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/draft/databases/{database}:
    post:
      summary: Draft a model from a database's tables and foreign keys
      operationId: draftFromDatabase
      tags:
      - Drafts
      parameters:
      - name: database
        in: path
        required: true
        schema:
          type: string
      - name: model
        in: query
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: table
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Draft"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/draft/files:
    post:
      summary: Upload a file to draft from
      operationId: uploadDraftFile
      tags:
      - Drafts
      parameters:
      - name: name
        in: query
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoredFile"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/me:
    get:
      summary: "Say who is calling, and with which role"
      operationId: getCaller
      tags:
      - Access
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Caller"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models:
    get:
      summary: "List the models, in name order"
      operationId: listModels
      tags:
      - Models
      responses:
        "200":
          description: The models.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ModelSummary"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}:
    put:
      summary: Save a model
      description: The YAML's name must be the one in the path. Nothing is built until
        the next run.
      operationId: saveModel
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - description: "The ETag that was read. If it has changed since, the answer\
          \ is 412 and nothing is done."
        name: If-Match
        in: header
        schema:
          type: string
      - description: "With *, the answer is 412 and nothing is done if the name is\
          \ taken."
        name: If-None-Match
        in: header
        schema:
          type: string
      requestBody:
        content:
          application/yaml:
            example: |
              format: 1
              name: shop
              sources:
                orders: {inputs: [{file: "orders*.csv"}]}
              facts:
                sale:
                  source: orders
                  attributes: [city]
                  measures: {revenue: {sum: amount}}
            schema:
              type: string
        required: true
      responses:
        "200":
          description: The model was replaced.
          headers:
            ETag:
              description: Names this YAML. Send it as If-Match with the next save.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelChange"
        "201":
          description: The model is new.
          headers:
            ETag:
              description: Names this YAML. Send it as If-Match with the next save.
              schema:
                type: string
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelChange"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
    get:
      summary: "Read a model's YAML, exactly as it was saved"
      operationId: getModel
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      responses:
        "200":
          description: The model.
          headers:
            ETag:
              description: Names this YAML. Send it as If-Match with the next save.
              schema:
                type: string
          content:
            application/yaml:
              example: |
                format: 1
                name: shop
                sources:
                  orders: {inputs: [{file: "orders*.csv"}]}
                facts:
                  sale:
                    source: orders
                    attributes: [city]
                    measures: {revenue: {sum: amount}}
              schema:
                type: string
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
    delete:
      summary: "Remove a model, with its files, runs and releases"
      operationId: deleteModel
      tags:
      - Models
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - description: "The ETag that was read. If it has changed since, the answer\
          \ is 412 and nothing is done."
        name: If-Match
        in: header
        schema:
          type: string
      - description: "With *, the answer is 412 and nothing is done if the name is\
          \ taken."
        name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /api/v1/models/{model}/dashboards:
    get:
      summary: "Read a release's dashboards, colours and maps"
      description: They are those of the model that the release was built from. The
        default is the current release.
      operationId: getDashboards
      tags:
      - Dashboards
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: release
        in: query
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Presentation"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/description:
    get:
      summary: "Describe what can be asked: measures, fields, hierarchies and tables"
      operationId: describeModel
      tags:
      - Queries
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - description: "The release to read. Default: the current one."
        name: release
        in: query
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelDescription"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/dimensions/{dimension}/versions:
    get:
      summary: "List one member's versions, oldest first"
      operationId: listVersions
      tags:
      - Queries
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - example: customer
        name: dimension
        in: path
        required: true
        schema:
          type: string
      - description: "One for each part of the dimension's key, in order. An empty\
          \ one is NULL."
        required: true
        name: key
        in: query
        schema:
          type: array
          items:
            type: string
      - description: "The release to read. Default: the current one."
        name: release
        in: query
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Answer"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/drill:
    post:
      summary: List the fact rows that make one cell
      description: "Each has its source file or database table and its line, its time,\
        \ its roles' keys, its attributes, and what it gives to each measure."
      operationId: drill
      tags:
      - Queries
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Drill"
        required: true
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Answer"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/export:
    get:
      summary: "Download a release's tables, with their DDL"
      operationId: exportRelease
      tags:
      - Releases
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - description: "parquet, csv or exact_csv."
        name: as
        in: query
        schema:
          type: string
          default: parquet
      - description: "Default: the current release."
        name: release
        in: query
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: "A file for each table, and one of DDL for each of MySQL, MariaDB\
            \ and PostgreSQL."
          content:
            application/zip:
              schema:
                format: binary
                type: string
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/files:
    get:
      summary: "List the uploaded files, in name order"
      operationId: listFiles
      tags:
      - Files
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/UploadedFile"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/files/{name}:
    put:
      summary: Upload an input file
      description: "It replaces any upload of that name, unless a header forbids that:\
        \ an upload's ETag is its hash, in quotes. The next run reads it if one of\
        \ the model's patterns matches the name."
      operationId: uploadFile
      tags:
      - Files
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - description: "The ETag that was read. If it has changed since, the answer\
          \ is 412 and nothing is done."
        name: If-Match
        in: header
        schema:
          type: string
      - description: "With *, the answer is 412 and nothing is done if the name is\
          \ taken."
        name: If-None-Match
        in: header
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadedFile"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
    delete:
      summary: Remove an uploaded file
      description: "A full source loses its rows at the next run. An incremental one\
        \ keeps them, until the file is forgotten."
      operationId: removeFile
      tags:
      - Files
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - description: "The ETag that was read. If it has changed since, the answer\
          \ is 412 and nothing is done."
        name: If-Match
        in: header
        schema:
          type: string
      - description: "With *, the answer is 412 and nothing is done if the name is\
          \ taken."
        name: If-None-Match
        in: header
        schema:
          type: string
      responses:
        "204":
          description: No Content
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/models/{model}/fitting-sources/{name}:
    get:
      summary: "Find the sources that could read an upload, the best fit first"
      description: The upload is read as each source that does not match its name
        would read it. Nothing is loaded.
      operationId: findFittingSources
      tags:
      - Files
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/FittingSource"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/models/{model}/forget:
    post:
      summary: Take a loaded file back out
      description: Its rows are erased from the store once no kept release needs them.
      operationId: forget
      tags:
      - Releases
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Forget"
        required: true
      responses:
        "202":
          description: "The run that takes the file out, queued."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunReport"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /api/v1/models/{model}/members:
    get:
      summary: Search a field's values
      description: "Of all versions, without UNKNOWN. Those that start with the search\
        \ text come first."
      operationId: searchMembers
      tags:
      - Queries
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - example: customer.city
        required: true
        name: field
        in: query
        schema:
          type: string
      - description: "The most values to give. Default: 50."
        name: limit
        in: query
        schema:
          type: integer
          format: int64
      - description: "The release to read. Default: the current one."
        name: release
        in: query
        schema:
          type: integer
          format: int64
      - description: "Text that a value must hold, in any case and with any accents."
        name: search
        in: query
        schema:
          type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Answer"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/query:
    post:
      summary: Ask for measures by fields
      operationId: query
      tags:
      - Queries
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Query"
        required: true
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Answer"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/releases:
    get:
      summary: "List the kept releases, newest first"
      operationId: listReleases
      tags:
      - Releases
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/ReleaseSummary"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/releases/{release}:
    get:
      summary: "Read a release, with the files that it was loaded from"
      operationId: getRelease
      tags:
      - Releases
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: release
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReleaseSummary"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/rollback:
    post:
      summary: Make a kept release current
      description: "Later runs build on it, and pass over the files that it took out."
      operationId: rollback
      tags:
      - Releases
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Rollback"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReleaseSummary"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/models/{model}/runs:
    post:
      summary: Start a run
      description: It waits behind the model's other runs.
      operationId: startRun
      tags:
      - Runs
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RunOptions"
      responses:
        "202":
          description: "The run, queued."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunReport"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
    get:
      summary: "List the runs, newest first"
      operationId: listRuns
      tags:
      - Runs
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - description: "From 1 to 1,000."
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          default: 50
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/RunReport"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/runs/{id}:
    get:
      summary: Read a run
      operationId: getRun
      tags:
      - Runs
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      - description: "Wait up to this many milliseconds for the run to end; at most\
          \ 30,000."
        name: wait
        in: query
        schema:
          type: integer
          format: int32
          default: 0
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunReport"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/runs/{id}/cancel:
    post:
      summary: Cancel a run
      description: A run that has ended stays as it is.
      operationId: cancelRun
      tags:
      - Runs
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RunReport"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/models/{model}/runs/{id}/rejects:
    get:
      summary: Download the rows that a run rejected
      description: A failed run has them too.
      operationId: getRejects
      tags:
      - Runs
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - name: id
        in: path
        required: true
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: "The columns are source, file, line, column, value and reason."
          content:
            text/csv:
              schema:
                format: binary
                type: string
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/models/{model}/tables/{table}:
    get:
      summary: "Read a warehouse table, in the order of its surrogate key"
      operationId: getTable
      tags:
      - Queries
      parameters:
      - name: model
        in: path
        required: true
        schema:
          type: string
        description: The model's name.
        example: shop
      - example: dim_customer
        name: table
        in: path
        required: true
        schema:
          type: string
      - description: "The most rows to give: up to 100,000, and by default 1,000.\
          \ An export has no default."
        name: limit
        in: query
        schema:
          type: integer
          format: int64
      - description: How many rows to pass over.
        name: offset
        in: query
        schema:
          type: integer
          format: int64
      - description: "The release to read. Default: the current one."
        name: release
        in: query
        schema:
          type: integer
          format: int64
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Answer"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/profile:
    post:
      summary: Profile a file
      description: "The answer names the upload, which a draft can then use."
      operationId: profileFile
      tags:
      - Profiles
      parameters:
      - name: date_format
        in: query
        schema:
          type: string
      - name: decimal
        in: query
        schema:
          type: string
      - name: delimiter
        in: query
        schema:
          type: string
      - name: encoding
        in: query
        schema:
          type: string
      - name: header_row
        in: query
        schema:
          type: string
      - name: name
        in: query
        schema:
          type: string
      - name: sheet
        in: query
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Profile"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/profile/databases/{database}:
    post:
      summary: Profile a database
      description: "It reads the given tables, or else all of them, whole."
      operationId: profileDatabase
      tags:
      - Profiles
      parameters:
      - name: database
        in: path
        required: true
        schema:
          type: string
      - name: table
        in: query
        schema:
          type: array
          items:
            type: string
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SchemaProfile"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: editor
  /api/v1/sign-out:
    post:
      summary: Take the session's cookie from a browser
      operationId: signOut
      tags:
      - Access
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SignedOut"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: viewer
  /api/v1/store/backup:
    post:
      summary: Take a backup
      description: Runs go on meanwhile. Its files can be downloaded for six hours.
      operationId: takeBackup
      tags:
      - Store
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupIndex"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /api/v1/store/files:
    post:
      summary: Send a file to the store
      description: It takes the place of a damaged file with its hash. One that nothing
        needs is cleaned up.
      operationId: addStoreFile
      tags:
      - Store
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoreFile"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /api/v1/store/files/{hash}:
    get:
      summary: Download a file of the store
      operationId: getStoreFile
      tags:
      - Store
      parameters:
      - name: hash
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Its bytes.
          content:
            application/octet-stream:
              schema:
                format: binary
                type: string
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /api/v1/store/restore:
    post:
      summary: Restore a backup into an installation that has no model
      description: "It takes the backup's catalog file, which must have been sent."
      operationId: restoreBackup
      tags:
      - Store
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StoreFile"
        required: true
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RestoreOutcome"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
  /api/v1/store/verify:
    post:
      summary: Check every file that the catalog needs against its hash
      operationId: verifyStore
      tags:
      - Store
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoreReport"
        "4XX":
          description: "The request is at fault: it is invalid (400), not signed in\
            \ (401), foreign or not allowed (403), names nothing (404), does not fit\
            \ the warehouse's state (409), expects another version (412), or is past\
            \ a limit (413, 422, 429)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
        "5XX":
          description: "Starloom failed (500), or a service or the disk is not available\
            \ (503)."
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
      x-role: admin
security:
- token: []
- {}
