// The subset of SQL that models are written in. Earlier alternatives bind tighter.
grammar Portable;

options { caseInsensitive = true; }

whole : condition EOF ;

condition
    : value                                                           # plain
    | value operator=('=' | '<>' | '!=' | '<' | '<=' | '>' | '>=') value  # comparison
    | value IS NOT? NULL                                              # isNull
    | value NOT? IN '(' value (',' value)* ')'                        # in
    | value NOT? BETWEEN value AND value                              # between
    | value NOT? LIKE value                                           # like
    | NOT condition                                                   # not
    | condition operator=AND condition                                # logic
    | condition operator=OR condition                                 # logic
    ;

value
    : NUMBER                                                          # number
    | STRING                                                          # string
    | (TRUE | FALSE | NULL)                                           # constant
    | WORD STRING                                                     # typedString
    | CAST '(' condition AS type ')'                                  # cast
    | CASE subject=value? branch+ (ELSE otherwise=condition)? END     # case
    | WORD '(' (condition (',' condition)*)? ')'                      # call
    | part ('.' part)*                                                # name
    | '(' condition ')'                                               # parenthesized
    | sign=('-' | '+') value                                          # signed
    | value operator=('*' | '/' | '%') value                          # arithmetic
    | value operator=('+' | '-') value                                # arithmetic
    | value operator='||' value                                       # arithmetic
    ;

branch : WHEN condition THEN condition ;
type : WORD ('(' NUMBER (',' NUMBER)? ')')? ;
part : WORD | QUOTED ;

AND : 'and' ;
AS : 'as' ;
BETWEEN : 'between' ;
CASE : 'case' ;
CAST : 'cast' ;
ELSE : 'else' ;
END : 'end' ;
FALSE : 'false' ;
IN : 'in' ;
IS : 'is' ;
LIKE : 'like' ;
NOT : 'not' ;
NULL : 'null' ;
OR : 'or' ;
THEN : 'then' ;
TRUE : 'true' ;
WHEN : 'when' ;

NUMBER : ([0-9]+ ('.' [0-9]+)? | '.' [0-9]+) ('e' [+-]? [0-9] [0-9]?)? ;
STRING : '\'' (~['\u0000] | '\'\'')* '\'' ;
QUOTED : '"' (~["\u0000] | '""')+ '"' ;
WORD options { caseInsensitive = false; } : [\p{L}_] [\p{L}\p{M}\p{N}_]* ;
SPACE : [ \t\r\n]+ -> skip ;
// In SQL this starts a comment, so it must not be read as two minus signs.
COMMENT : '--' ~[\r\n]* -> skip ;
OTHER : . ;
