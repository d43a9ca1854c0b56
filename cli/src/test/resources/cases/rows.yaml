models:
  fact: &fact {loan: {source: loans, attributes: [book], measures: {fines: {sum: fine}, loans: {count: "*"}}}}
  any_file: &any_file {inputs: [{file: "*.csv"}], load: incremental}
  sums: &sums {query: {measures: [fines, loans]}}
  by_book: &by_book {query: {measures: [fines], rows: [book]}}

cases:
  the export with the latest time is a full source's table:
    steps:
      - model: {sources: {loans: {inputs: [{file: loans.csv}]}}, facts: *fact}
      - {load: {loans.csv: "book,fine\nEmma,1\nEmma,1\n"}, as_of: "2025-02-01T00:00:00"}
      - {load: {loans.csv: "book,fine\nKim,50\n"}, as_of: "2025-01-01T00:00:00"}
      - {<<: *sums, rows: [[2, 2]]}
      - {load: {loans.csv: "book,fine\n"}, fails: [allow_empty]}
      - load: {loans.csv: "book,fine\nKim,8\n"}
      - {<<: *sums, rows: [[8, 1]]}

  an incremental source takes each row of a file once:
    steps:
      - model: {sources: {loans: *any_file}, facts: *fact}
      - load: {log.csv: "book,fine\nEmma,1\n"}
      - {load: {copy.csv: "book,fine\nEmma,1\n", log.csv: "book,fine\nEmma,1\nEmma,1\nKim,0.25\n"}, sources: {loans: {read: 2}}}
      - {<<: *sums, rows: [[2.25, 3]]}
      - {load: {log.csv: "book,fine\nKim,8\n"}, fails: [log.csv, on_change]}
      - model: {sources: {loans: {inputs: [{file: log.csv, on_change: replace}], load: incremental}}, facts: *fact}
      - load: {}
      - {<<: *sums, rows: [[8, 1]]}

  numbers keep their spelling when a later file makes their column text:
    steps:
      - model: {sources: {loans: *any_file}, facts: *fact}
      - load:
          a.csv: "book,fine\n1.25,1\n1.5,2\n20,3\n"
          b.csv: "book,fine\n3.25,4\n30.0,5\n"
          c.csv: "book,fine\n4.50,6\n"
          d.csv: "book,fine\n5.50,7\n5.5,8\n"
      - load: {e.csv: "book,fine\nEmma,9\n"}
      - <<: *by_book
        rows: [["1.25", 1], ["1.5", 2], ["20", 3], ["3.25", 4], ["30.0", 5], ["4.50", 6], ["5.5", 8], ["5.50", 7], [Emma, 9]]

  a filtered row withdraws earlier ones also when they come later:
    steps:
      - model: {sources: {loans: {<<: *any_file, key: ["no"], event_time: at, where: state <> 'void'}}, facts: *fact}
      - load: {a.csv: "no,book,fine,state,at\n1,Emma,1,void,2025-01-05\n2,Kim,2,due,2025-01-05\n3,Ada,4,,2025-01-05\n"}
      - load: {b.csv: "no,book,fine,state,at\n1,Emma,1,due,2025-01-01\n2,Kim,8,due,2025-01-05\n"}
        sources: {loans: {read: 2, loaded: 1, duplicates: 1}}
      - {<<: *by_book, rows: [[Kim, 8]]}
      - load: {c.csv: "no,book,fine,state,at\n1,Emma,16,due,2025-01-09\n"}
      - {<<: *sums, rows: [[24, 2]]}

  another row stands for a grain when its row is withdrawn:
    steps:
      - model:
          sources: {loans: {<<: *any_file, key: [line], where: fine > 0}}
          facts: {visit: {source: loans, grain: [visit], measures: {fees: {sum: fee}}}}
      - load: {a.csv: "line,visit,fine,fee\n1,7,1,3\n2,7,1,5\n"}
      - {query: {measures: [fees]}, rows: [[5]]}
      - load: {b.csv: "line,visit,fine,fee\n2,7,0,5\n"}
      - {query: {measures: [fees]}, rows: [[3]]}

  a row goes through types and derive and where and checks and key:
    steps:
      - model:
          sources:
            loans:
              inputs: [{file: loans.csv}]
              derive: {fine: cents / 100, shelf: "CASE WHEN place <> 'none' THEN CAST(place AS integer) END"}
              where: book <> 'test'
              checks: {sound: fine < 10}
              key: [id]
              max_rejects: 50%
          facts: *fact
      - load:
          loans.csv: |
            id,book,cents,place
            1,Emma,10,none
            1,Emma,20,4
            2,Kim,,5
            3,test,9999,5
            4,test,ten,5
            5,Ada,9999,5
            6,Ada,1,top
            ,Ada,1,5
        sources: {loans: {read: 8, loaded: 2, filtered: 1, duplicates: 1, rejected: 4}}
      - {<<: *by_book, rows: [[Emma, 0.2], [Kim, null]]}

  a failed run names its rows and leaves the release:
    sample: true
    steps:
      - model: {sources: {loans: *any_file}, facts: *fact}
      - load: {a.csv: "book,fine\nEmma,1\n"}
      - {load: {b.csv: "book,fine\nKim,2\n\nAda,two\n"}, fails: [b.csv line 4, column fine, '"two" is not a number']}
      - {load: {b.csv: "book,fien\nKim,2\n"}, fails: [fine, fien]}
      - {<<: *sums, rows: [[1, 1]]}

  a column's type follows all files:
    steps:
      - model: {sources: {loans: *any_file}, facts: *fact}
      - load: {a.csv: "book,fine\n1984,1\n2.50,2\n"}
      - {<<: *by_book, rows: [[1984, 1], [2.5, 2]]}
      - {load: {b.csv: "book;fine\nEmma;0,125\n"}, sources: {loans: {read: 1}}}
      - {<<: *by_book, rows: [["1984", 1], ["2.50", 2], [Emma, 0.125]]}

  the parts of a key stay apart:
    steps:
      - model:
          sources: {loans: {inputs: [{file: loans.csv}]}}
          dimensions: {shelf: {source: loans, key: [room, row]}}
          facts: {loan: {source: loans, dimensions: {shelf: {key: [room, row]}}, measures: {fines: {sum: fine}}}}
      - load: {loans.csv: "room,row,fine\na|,b,1\na,|b,2\na,\\N,4\na,,8\nA,,16\n,,32\n"}
      - query: {measures: [fines], rows: [shelf.room, shelf.row]}
        rows: [[a|, b, 1], [a, "|b", 2], [a, '\N', 4], [a, null, 8], [A, null, 16], [UNKNOWN, UNKNOWN, 32]]

  columns may be named like SQL's words and like Starloom's own:
    steps:
      - model:
          sources: {rows: {inputs: [{file: rows.csv}], key: [Row No], derive: {at: "date || ' ' || time"}, event_time: at}}
          dimensions:
            date: {calendar: minute}
            member: {source: rows, key: [member], attributes: [order, end, derived, known, stored, file, latest], track: all}
          facts:
            select:
              source: rows
              grain: [Row No]
              dimensions: {member: {key: [member]}, date: {key: [at]}}
              attributes: [filename, version, pointing, moved, total, example]
              measures: {value: {sum: value}}
      - load:
          rows.csv: |
            Row No,date,time,member,order,end,derived,known,stored,file,latest,filename,version,pointing,moved,total,example,value
            1,2025-01-01,09:30:15,m,o,e,d,k,s,f,l,n,v,p,m,t,x,5
      - load:
          rows.csv: |
            Row No,date,time,member,order,end,derived,known,stored,file,latest,filename,version,pointing,moved,total,example,value
            1,2025-01-01,09:31:15,m,o,f,d,k,s,f,l,n,v,p,m,t,x,6
      - {query: {measures: [value], rows: [date.time, member.end, filename]}, rows: [["2025-01-01T09:31:00", f, "n", 6]]}

  quoted JSON numbers are compared as numbers, and other strings stay text:
    steps:
      - model:
          sources: {bills: {inputs: [{file: bills.jsonl}], where: paid < due}}
          facts: {bill: {source: bills, attributes: [version], measures: {highest: {max: price}}}}
      - load:
          bills.jsonl: |
            {"version": "1.10", "price": "9.50", "paid": "9", "due": "10"}
            {"version": "1.10", "price": "10.25", "paid": "1", "due": "2"}
            {"version": "1.1", "price": "3.00", "paid": "8", "due": "20"}
            {"version": "1.1", "price": "4.00", "paid": "10", "due": "9"}
      - {query: {measures: [highest], rows: [version]}, rows: [["1.1", 3], ["1.10", 10.25]]}
