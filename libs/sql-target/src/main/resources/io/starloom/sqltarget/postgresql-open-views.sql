-- The views that would read a table with row-level security as their owner, unless the user has chosen so. Before
-- version 15 a view cannot do otherwise, which matters only if someone else may read it.
SELECT DISTINCT published.relname
FROM published
JOIN pg_rewrite ON ev_class = published.oid
JOIN pg_depend ON classid = 'pg_rewrite'::regclass AND objid = pg_rewrite.oid AND refclassid = 'pg_class'::regclass
JOIN pg_class source ON source.oid = refobjid
WHERE published.relkind = 'v'
    AND source.relrowsecurity
    AND concat(published.reloptions) NOT LIKE '%security_invoker=%'
    AND (current_setting('server_version_num')::int >= 150000
        OR EXISTS (SELECT FROM aclexplode(published.relacl) WHERE grantee <> published.relowner)
        OR EXISTS (SELECT FROM pg_attribute WHERE attrelid = published.oid AND attacl IS NOT NULL))
ORDER BY 1
