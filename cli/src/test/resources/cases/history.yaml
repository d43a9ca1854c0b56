models:
  readers: &readers {inputs: [{file: "readers*.csv"}], load: incremental, event_time: since}
  loans: &loans {inputs: [{file: "loans*.csv"}], load: incremental, key: [loan], event_time: lent}
  reader: &reader {source: readers, key: [card], attributes: [name, town], track: [town]}
  library: &library
    sources: {readers: *readers, loans: *loans}
    dimensions: {reader: *reader}
    facts: {loan: {source: loans, dimensions: {reader: {key: [card]}}, measures: {fines: {sum: fine}}}}
  register: &register
    sources: {readers: {inputs: [{file: readers.csv}], checks: {named: "town <> '?'"}, max_rejects: 1, allow_empty: true}}
    dimensions: {reader: &closing {source: readers, key: [card], attributes: [town], track: all, on_delete: close}}
  three_loans: &three_loans "loan,card,lent,fine\nA,1,2025-01-10,1\nB,1,2025-02-10,2\nC,1,2025-03-10,4\n"
  spans: &spans {table: dim_reader, columns: [card, town, date_from, date_to]}
  by_town: &by_town {query: {measures: [fines], rows: [reader.town]}}
  times:
    - &jan "2025-01-01T00:00:00"
    - &feb "2025-02-01T00:00:00"
    - &mar "2025-03-01T00:00:00"
    - &apr "2025-04-01T00:00:00"

cases:
  a late row splits a version and its correction joins it again:
    steps:
      - model: *library
      - load: {loans.csv: *three_loans, readers1.csv: "card,name,town,since\n1,A,Cork,2025-01-01\n1,A,Cork,2025-03-01\n"}
      - load: {readers2.csv: "card,name,town,since\n1,A,,2025-02-01\n"}
      - {<<: *spans, rows: [[1, Cork, *jan, *feb], [1, null, *feb, *mar], [1, Cork, *mar, null]]}
      - {<<: *by_town, rows: [[Cork, 5], [null, 2]]}
      - {query: {measures: [fines], rows: [reader.town], history: current, asOf: "2025-02-15T00:00:00"}, rows: [[null, 3]]}
      - load: {readers3.csv: "card,name,town,since\n1,A,Cork,2025-02-01\n"}
      - {<<: *spans, rows: [[1, Cork, *jan, null]]}
      - {query: {measures: [fines], rows: [reader.town], release: 2}, rows: [[Cork, 5], [null, 2]]}

  facts wait on UNKNOWN and earlier ones go to the first version:
    steps:
      - model: *library
      - load: {loans.csv: *three_loans}
      - {<<: *by_town, rows: [[UNKNOWN, 7]]}
      - load: {readers.csv: "card,name,town,since\n1,Old,Cork,2025-02-01\n1,New,Bray,2025-03-10\n"}
      - {query: {measures: [fines], rows: [reader.name, reader.town]}, rows: [[New, Cork, 3], [New, Bray, 4]]}

  an inferred member may have a key of another type:
    steps:
      - model: {<<: *library, facts: {loan: {source: loans, dimensions: {reader: {key: [card], missing: infer}}, measures: {fines: {sum: fine}}}}}
      - load: {readers1.csv: "card,name,town,since\n1,A,Cork,2025-01-01\n", loans.csv: "loan,card,lent,fine\nA,1,2025-01-10,1\nB,T9,2025-01-10,2\nC,,2025-01-10,4\n"}
      - {query: {measures: [fines], rows: [reader.card, reader.town]}, rows: [["1", Cork, 1], [T9, null, 2], [UNKNOWN, UNKNOWN, 4]]}
      - load: {readers2.csv: "card,name,town,since\nT9,B,Bray,2025-02-01\n"}
      - {<<: *spans, rows: [["1", Cork, *jan, null], [T9, Bray, *feb, null]]}

  missing members fail the run where the model says so:
    steps:
      - model: {<<: *library, facts: {loan: {source: loans, dimensions: {reader: {key: [card], missing: fail}}, measures: {fines: {sum: fine}}}}}
      - {load: {loans.csv: "loan,card,lent,fine\nA,41,2025-01-10,1\nB,42,2025-01-10,2\n"}, fails: [reader, 41, 42]}
      - load: {readers.csv: "card,name,town,since\n41.0,A,Cork,2025-01-01\n42.00,B,Cork,2025-01-01\n"}
      - {<<: *by_town, rows: [[Cork, 3]]}

  a member closes when it is absent and not when it is rejected:
    steps:
      - model: *register
      - {load: {readers.csv: "card,town\n1,Cork\n2,Bray\n"}, as_of: *jan}
      - {load: {readers.csv: "card,town\n1,?\n"}, as_of: *feb}
      - {load: {readers.csv: "card,town\n"}, as_of: *mar}
      - {load: {readers.csv: "card,town\n2,Bray\n"}, as_of: *apr}
      - {<<: *spans, rows: [[1, Cork, *jan, *mar], [2, Bray, *jan, *feb], [2, Bray, *apr, null]]}

  a member that returns with an old event time reopens at its return:
    steps:
      - model: {sources: {readers: {inputs: [{file: readers.csv}], event_time: since}}, dimensions: {reader: *closing}}
      - {load: {readers.csv: "card,town,since\n1,Cork,2025-01-01\n2,Bray,2025-01-01\n"}, as_of: *feb}
      - {load: {readers.csv: "card,town,since\n2,Bray,2025-01-01\n"}, as_of: *mar}
      - {load: {readers.csv: "card,town,since\n1,Cork,2025-01-01\n2,Bray,2025-01-01\n"}, as_of: *apr}
      - {<<: *spans, rows: [[1, Cork, *jan, *mar], [1, Cork, *apr, null], [2, Bray, *jan, null]]}

  an old export fits between two sightings of one file:
    sample: true
    steps:
      - model: *register
      - {load: {readers.csv: "card,town\n1,Cork\n2,Bray\n"}, as_of: *jan}
      - {load: {}, as_of: *mar}
      - {load: {}, as_of: *apr}
      - {load: {readers.csv: "card,town\n1,Naas\n"}, as_of: *feb, sources: {readers: {read: 1}}}
      - {<<: *spans, rows: [[1, Cork, *jan, *feb], [1, Naas, *feb, *mar], [1, Cork, *mar, null], [2, Bray, *jan, *feb], [2, Bray, *mar, null]]}

  facts without a time follow the latest version:
    steps:
      - model: {<<: *library, sources: {readers: *readers, loans: {inputs: [{file: loans.csv}]}}}
      - load: {loans.csv: *three_loans, readers1.csv: "card,name,town,since\n1,A,Cork,2025-01-01\n"}
      - load: {readers2.csv: "card,name,town,since\n1,A,Bray,2025-06-01\n"}
      - {query: {measures: [fines], rows: [reader.town], asOf: *jan}, rows: [[Bray, 7]]}

  a grandparent's late change reaches the facts:
    steps:
      - model:
          <<: *library
          sources: {readers: *readers, loans: *loans, towns: {inputs: [{file: towns.csv}]}, counties: {inputs: [{file: "counties*.csv"}], load: incremental, event_time: since}}
          dimensions:
            reader: {source: readers, key: [card], parents: {town: {key: [town]}}}
            town: {source: towns, key: [town], parents: {county: {key: [county]}}}
            county: {source: counties, key: [county], attributes: [rate], track: all}
      - load: {loans.csv: *three_loans, readers.csv: "card,town,since\n1,Cork,2025-01-01\n", towns.csv: "town,county\nCork,C\n", counties1.csv: "county,rate,since\nC,low,2024-01-01\nC,low,2025-03-01\n"}
        as_of: *jan
      - load: {counties2.csv: "county,rate,since\nC,high,2025-02-01\n"}
      - {query: {measures: [fines], rows: [reader.town.county.rate]}, rows: [[low, 5], [high, 2]]}

  a changed model is rebuilt with its history from what was kept:
    sample: true
    steps:
      - model: *library
      - load: {loans.csv: *three_loans, readers.csv: "card,name,town,since\n1,Old,Cork,2025-01-01\n1,New,Cork,2025-02-01\n"}
      - model: {<<: *library, dimensions: {reader: {<<: *reader, attributes: [name, town, mail], track: all}}}
      - load: {loans.csv: null, readers.csv: null}
      - {query: {measures: [fines], rows: [reader.name, reader.mail]}, rows: [[Old, null, 1], [New, null, 6]]}

  a rollback takes a bad file out and its keys are not used again:
    sample: true
    steps:
      - model: *library
      - load: {loans.csv: *three_loans, readers1.csv: "card,name,town,since\n1,A,Cork,2025-01-01\n"}
      - load: {readers2.csv: "card,name,town,since\n1,A,Oops,2025-02-01\n2,B,Oops,2025-02-01\n"}
      - rollback: 1
      - load: {readers3.csv: "card,name,town,since\n3,C,Bray,2025-02-01\n"}
      - {table: dim_reader, columns: [reader_tk, card, town], rows: [[1, 1, Cork], [4, 3, Bray]]}

  a repeated hour stops a run only where it would swap two observations:
    steps:
      - model: {<<: *library, timezone: Europe/Dublin}
      - load: {readers1.csv: "card,name,town,since\n1,A,Cork,2025-10-26T00:50:00Z\n1,A,Cork,2025-10-26T01:10:00Z\n"}
      - {<<: *spans, rows: [[1, Cork, "2025-10-26T01:10:00", null]]}
      - {load: {readers2.csv: "card,name,town,since\n1,A,Bray,2025-10-26T01:20:00Z\n"}, fails: ["timezone: UTC"]}
      - model: *library
      - load: {}
      - {<<: *spans, rows: [[1, Cork, "2025-10-26T00:50:00", "2025-10-26T01:20:00"], [1, Bray, "2025-10-26T01:20:00", null]]}
