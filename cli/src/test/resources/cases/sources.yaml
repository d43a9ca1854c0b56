models:
  fact: &fact {crossing: {source: crossings, attributes: [pier], measures: {takings: {sum: fare}, crossings: {count: "*"}}}}
  one_file: &one_file {sources: {crossings: {inputs: [{file: crossings.csv}]}}, facts: *fact}
  every_file: &every_file {sources: {crossings: {inputs: [{file: "*.csv"}], load: incremental}}, facts: *fact}
  sums: &sums {query: {measures: [takings, crossings]}}
  by_pier: &by_pier {query: {measures: [takings], rows: [pier]}}

cases:
  a full source needs its file and may begin with no rows:
    steps:
      - model: *one_file
      - {load: {}, fails: [crossings.csv]}
      - load: {crossings.csv: "pier,fare\n"}
      - {<<: *sums, rows: [[null, 0]]}
      - load: {crossings.csv: "pier,fare\nMoss,30\nMoss,30\n"}
      - load: {}
      - {<<: *sums, rows: [[60, 2]]}

  inputs meet by their columns' names and may lack what is optional:
    steps:
      - model:
          sources:
            crossings:
              inputs: [{file: own.csv}, {file: partner.csv, rename: {Kai: pier, Takst: fare}}, {file: charter.csv, required: false}]
              optional: [toll]
          facts: {crossing: {source: crossings, attributes: [pier], measures: {takings: {sum: fare}, tolls: {sum: toll}}}}
      - load: {own.csv: "Toll, Pier ,FARE,remark\n2,Moss,30,calm\n", partner.csv: "Takst;Kai\n12,5;Moss\n8;Bodø\n"}
      - {query: {measures: [takings, tolls], rows: [pier]}, rows: [[Moss, 42.5, 2], [Bodø, 8, null]]}

  a changed file is added whole where its input says append:
    steps:
      - model: {<<: *every_file, sources: {crossings: {inputs: [{file: today.csv, on_change: append}], load: incremental}}}
      - load: {today.csv: "pier,fare\nMoss,30\nBodø,4\n"}
      - {load: {today.csv: "fare,pier\n100,Moss\n"}, sources: {crossings: {read: 1, loaded: 1}}}
      - {<<: *by_pier, rows: [[Moss, 130], [Bodø, 4]]}

  a file that failed a run is loaded whole once it is mended:
    steps:
      - model: *every_file
      - {load: {may.csv: "pier,fare\nMoss,30\nMoss,free\n"}, fails: [may.csv line 3, free]}
      - {load: {may.csv: "pier,fare\nMoss,30\nMoss,0\n"}, sources: {crossings: {read: 2, loaded: 2}}}
      - {<<: *sums, rows: [[30, 2]]}

  a file that was rolled back returns only with other bytes:
    steps:
      - model: *every_file
      - load: {may.csv: "pier,fare\nMoss,30\n"}
      - load: {june.csv: "pier,fare\nMoss,99999\n"}
      - rollback: 1
      - {<<: *sums, rows: [[30, 1]]}
      - load: {}
      - {<<: *sums, rows: [[30, 1]]}
      - load: {june.csv: "pier,fare\nMoss,9\n"}
      - {<<: *sums, rows: [[39, 2]]}

  a later time wins a key whenever it arrives and an earlier void withdraws nothing:
    steps:
      - model:
          sources:
            crossings: {inputs: [{file: "*.csv"}], load: incremental, key: [ticket], event_time: sold, where: state <> 'void'}
          facts: *fact
      - load: {1.csv: "ticket,pier,fare,state,sold\nT1,Moss,30,ok,2023-05-10\nT2,Bodø,4,ok,2023-05-10\nT3,Vik,1,ok,2023-05-10\n"}
      - load: {2.csv: "ticket,pier,fare,state,sold\nT1,Moss,70,ok,2023-05-01\nT2,Bodø,4,void,2023-05-01\nT3,Vik,1,void,2023-05-20\n"}
      - {<<: *by_pier, rows: [[Moss, 30], [Bodø, 4]]}

  keys differ by case and accent but not by padding or by how an accent is encoded:
    steps:
      - model:
          sources: {crossings: {inputs: [{file: crossings.csv}]}}
          dimensions: {pier: {source: crossings, key: {name: pier}}}
          facts: {crossing: {source: crossings, dimensions: {pier: {key: [pier]}}, measures: {takings: {sum: fare}}}}
      - load: {crossings.csv: "pier,fare\nÅs,1\nA\u030as,10\nAs,100\n  As,1000\nas,10000\n"}
      - {query: {measures: [takings], rows: [pier.name]}, rows: [[Ås, 11], [As, 1100], [as, 10000]]}

  a number finds its member among keys that are text:
    steps:
      - model:
          sources: {routes: {inputs: [{file: routes.csv}]}, crossings: {inputs: [{file: crossings.csv}]}}
          dimensions: {route: {source: routes, key: [route], attributes: [name]}}
          facts: {crossing: {source: crossings, dimensions: {route: {key: [route]}}, measures: {takings: {sum: fare}}}}
      - load: {routes.csv: "route,name\nN1,Night boat\n40,Sound\n", crossings.csv: "route,fare\n40,30\n41,4\n"}
      - {query: {measures: [takings], rows: [route.name]}, rows: [[Sound, 30], [UNKNOWN, 4]]}
      - {table: fact_crossing, where: {takings: 4}, columns: [route_tk], rows: [[0]]}

  a run cannot be as of the far future:
    steps:
      - model: *one_file
      - {load: {crossings.csv: "pier,fare\nMoss,30\n"}, as_of: "2999-01-01T00:00:00", fails: ["2999"]}

  a mistake in a model is refused with the nearest valid word:
    steps:
      - {model: {sources: {crossings: {inputs: [{file: a.csv}], optinal: [toll]}}}, refused: [optinal, optional]}
      - {model: {<<: *one_file, dimensions: {pier: {source: crosings, key: [pier]}}}, refused: [crosings, crossings]}
      - {model: {sources: {crossings: {inputs: [{file: a.csv}], where: "getenv('HOME') = pier"}}}, refused: [getenv]}
      - {model: {<<: *one_file, measures: {ebb: 2 * flood, flood: ebb / 2}}, refused: [ebb, flood]}
