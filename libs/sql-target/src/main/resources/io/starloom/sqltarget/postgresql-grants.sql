-- Each grant as words for the user and as the statement that makes it. One that a grantee passed on is made in that
-- grantee's role, so that they can still revoke it, and after the grants that it rests on.
SELECT
    relname,
    format('the grant to %s by %s', recipient, grantor::regrole),
    CASE grantor
        WHEN relowner THEN statement
        ELSE format('SET LOCAL ROLE %s; %s; SET LOCAL ROLE %I', grantor::regrole, statement, current_user)
    END,
    coalesce(attname, ''),
    recipient,
    grantee = relowner
FROM published,
    LATERAL (
        SELECT NULL::name, coalesce(relacl, acldefault('r', relowner))
        UNION ALL
        SELECT attname, attacl FROM pg_attribute WHERE attrelid = published.oid AND NOT attisdropped
    ) object (attname, acl),
    LATERAL (
        SELECT grantor, grantee, is_grantable, min(ordinality) AS place,
            CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS recipient,
            string_agg(concat(privilege_type, ' (' || quote_ident(attname) || ')'), ', ' ORDER BY privilege_type) AS rights
        FROM aclexplode(acl) WITH ORDINALITY
        GROUP BY grantor, grantee, is_grantable
    ) granted,
    concat(
        format('GRANT %s ON %s TO %s', rights, qualified, recipient),
        CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END) statement
ORDER BY grantor <> relowner, attname NULLS FIRST, place
