models:
  crossings: &crossings {inputs: [{file: "crossings*"}]}
  ferry: &ferry
    sources: {crossings: *crossings}
    dimensions: {date: {calendar: day}}
    facts:
      crossing:
        source: crossings
        dimensions: {date: {key: [sailed]}}
        attributes: [pier]
        measures: {takings: {sum: fare}, crossings: {count: "*"}}
  by_pier: &by_pier {query: {measures: [takings], rows: [pier, date.date]}}
  # Most cases spell these two rows in a way of their own.
  two_piers: &two_piers {<<: *by_pier, rows: [[Tromsø, "2023-06-09", 4200.75], [Bodø, "2023-11-28", -15]]}
  text: &text "pier,sailed,fare\nTromsø,2023-06-09,4200.75\nBodø,2023-11-28,-15\n"

cases:
  the encoding is found from the bytes:
    steps:
      - model: *ferry
      - load: {crossings.csv: {text: *text, encoding: utf-16}}
      - *two_piers
      - load: {crossings.csv: {text: *text, encoding: windows-1252}}
      - *two_piers
      - load: {crossings.csv: {text: *text, encoding: utf-8-sig}}
      - *two_piers

  a packed file and a workbook are read like plain text:
    steps:
      - model: *ferry
      - load: {crossings.csv.gz: {gzip: *text}}
      - *two_piers
      - load:
          crossings.csv.gz: null
          crossings.xlsx: {sheet: [[Pier, Sailed, Fare], [Tromsø, "2023-06-09", 4200.75], [Bodø, "2023-11-28", -15]]}
      - *two_piers

  a workbook's column of midnights holds dates:
    steps:
      - model:
          sources: {crossings: *crossings}
          facts: {crossing: {source: crossings, measures: {opened: {min: sailed}, closed: {max: sailed}}}}
      - load: {crossings.xlsx: {sheet: [[Sailed, Fare], ["2023-10-01", 1], ["2023-04-30", 2], ["2023-07-15", 4]]}}
      - {query: {measures: [opened, closed]}, rows: [["2023-04-30", "2023-10-01"]]}

  a line that names the separator and a row of empty cells are no data:
    steps:
      - model: *ferry
      - load: {crossings.csv: "sep=;\r\nPier;Sailed;Fare\r\nTromsø;09.06.2023;4.200,75\r\n;;\r\nBodø;28.11.2023;-15\r\n"}
      - *two_piers

  a title is passed over and money is read with its sign:
    steps:
      - model: *ferry
      - load:
          crossings.csv: |
            Takings of the season,,
            ,,
            PIER,SAILED,FARE
            Tromsø,6/9/2023,"$4,200.75"

            Bodø,11/28/2023,($15.00)
      - *two_piers

  cells are trimmed and months may be named:
    steps:
      - model: *ferry
      - load: {crossings.tsv: "pier\tsailed\tfare\r\u00a0Tromsø\t9 Jun 2023\t 4200.75\r  Bodø \t28 Nov 2023\t-15"}
      - *two_piers

  one date settles the order of day and month for its column:
    steps:
      - model: *ferry
      - load: {crossings.csv: "pier,sailed,fare\nTromsø,09/06/2023,4200.75\nBodø,28/11/2023,-15\n"}
      - *two_piers

  dates that read both ways need a format:
    steps:
      - model: *ferry
      - {load: {crossings.csv: "pier,sailed,fare\nMoss,01/02/2023,3\nMoss,11/12/2023,9\n"}, fails: [sailed, date_format]}
      - model: {<<: *ferry, sources: {crossings: {inputs: [{file: crossings.csv, date_format: MM/dd/yyyy}]}}}
      - load: {}
      - {<<: *by_pier, rows: [[Moss, "2023-01-02", 3], [Moss, "2023-11-12", 9]]}

  the decimal mark is decided for each file:
    steps:
      - model: *ferry
      - load:
          crossings-1.csv: "pier;sailed;fare\nMoss;2023-05-05;7,5\n"
          crossings-2.csv: "pier;sailed;fare\nMoss;2023-05-05;300.25\n"
          crossings-3.csv: "pier,sailed,fare\nMoss,2023-05-05,\"2,000\"\n"
          crossings-4.csv: "pier,sailed,fare\nMoss,2023-05-05,1.125\n"
      - {<<: *by_pier, rows: [[Moss, "2023-05-05", 2308.875]]}

  a quoted cell may hold anything and a stray quote or backslash is text:
    steps:
      - model: *ferry
      - load:
          crossings.csv: |
            sailed,pier,fare
            2023-05-05,"Moss, the ""inner""
            quay",1
            2023-05-05,Berth 12" deep,2
            2023-05-05,north\,4
      - <<: *by_pier
        rows:
          - ["Moss, the \"inner\"\nquay", "2023-05-05", 1]
          - ['Berth 12" deep', "2023-05-05", 2]
          - ['north\', "2023-05-05", 4]

  a short row is padded and a long one is rejected:
    steps:
      - model: *ferry
      - load: {crossings.csv: "pier,sailed,fare\nMoss,2023-05-05,1\nMoss,2023-05-06\nMoss,2023-05-07,2\n"}
      - {query: {measures: [takings, crossings]}, rows: [[3, 3]]}
      - load: {crossings.csv: "pier,sailed,fare\nMoss,2023-05-05,1\nMoss,2023-05-06,2,75\nMoss,2023-05-07,2\nMoss,2023-05-08,2\n"}
        fails: [crossings.csv line 3]

  a closing total is filtered unless the input keeps it:
    steps:
      - model: &piers
          sources: {piers: {inputs: [{file: piers.csv}]}}
          facts: {pier: {source: piers, measures: {cars: {sum: cars}, piers: {count: "*"}}}}
      - load: {piers.csv: "pier,cars\nMoss,120\nHorten,310\nBodø,45\nTotal,475\n"}
        sources: {piers: {read: 4, loaded: 3, filtered: 1}}
      - {query: {measures: [cars, piers]}, rows: [[475, 3]]}
      - model: {<<: *piers, sources: {piers: {inputs: [{file: piers.csv, total_row: keep}]}}}
      - load: {}
      - {query: {measures: [cars, piers]}, rows: [[950, 4]]}

  a code for nothing is null in any spelling of its number:
    steps:
      - model:
          sources: {tides: {inputs: [{file: tides.csv}], nulls: ["-99", none]}}
          facts: {tide: {source: tides, measures: {readings: {count: "*"}, known: {count: height}, heights: {sum: height}}}}
      - load: {tides.csv: "gauge;height\nA;1,5\nB;-99\nC;-99,0\nD;none\nE;2,25\n"}
      - {query: {measures: [readings, known, heights]}, rows: [[5, 2, 3.75]]}

  digits that a number would change stay text:
    steps:
      - model:
          sources: {tickets: {inputs: [{file: tickets.csv}], types: {deck: text}}}
          facts: {ticket: {source: tickets, attributes: [seat, barcode, flag, deck], measures: {tickets: {count: "*"}}}}
      - load: {tickets.csv: "seat,barcode,flag,deck\n007,31415926535897932384626,NA,2\n7,31415926535897932384627,NO,3\n"}
      - query: {measures: [tickets], rows: [seat, barcode, flag, deck]}
        rows: [["007", "31415926535897932384626", "NA", "2", 1], ["7", "31415926535897932384627", "NO", "3", 1]]

  a sum keeps the digits that a double would lose:
    steps:
      - model:
          sources: {cargo: {inputs: [{file: cargo.csv}]}}
          facts: {load: {source: cargo, measures: {grams: {sum: grams}, worth: {sum: worth}}}}
      - load: {cargo.csv: "grams,worth\n100000000000000001,700000000000000.61\n10,0.39\n"}
      - {query: {measures: [grams, worth]}, rows: [[100000000000000011, 700000000000001]]}

  a header is matched whatever its case and punctuation and its twin is numbered:
    steps:
      - model:
          sources: {legs: {inputs: [{file: legs.csv}]}}
          facts: {leg: {source: legs, attributes: [port, port_2], measures: {miles: {sum: sea_miles}, crew: {sum: crew_size}}}}
      - load: {legs.csv: "Port,Sea-Miles,Port,crewSize\nMoss,6,Horten,9\n"}
      - {query: {measures: [miles, crew], rows: [port, port_2]}, rows: [[Moss, Horten, 6, 9]]}
      - {load: {legs.csv: "Port,Sea miles (+),Port,crewSize,Sea miles (-)\nMoss,6,Horten,9,1\n"}, fails: [rename]}
