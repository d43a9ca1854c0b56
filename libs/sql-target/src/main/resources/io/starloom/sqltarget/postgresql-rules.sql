-- All but the grants, each as words for the user and as the statement that makes it. The owner comes first.
SELECT relname, what, statement
FROM published, LATERAL (
    SELECT 1, 'the owner ' || relowner::regrole, format('ALTER TABLE %s OWNER TO %s', qualified, relowner::regrole)
    UNION ALL
    SELECT 2, 'the option ' || option, format('ALTER TABLE %s SET (%s)', qualified, option)
    FROM unnest(reloptions) option
    UNION ALL
    SELECT 2, 'row-level security', format('ALTER TABLE %s %s ROW LEVEL SECURITY', qualified, mode)
    FROM (VALUES ('ENABLE', relrowsecurity), ('FORCE', relforcerowsecurity)) modes (mode, is_on)
    WHERE is_on
    UNION ALL
    SELECT 2, format('the policy %I', policyname), concat(
        format('CREATE POLICY %I ON %s AS %s FOR %s TO ', policyname, qualified, permissive, cmd),
        (SELECT string_agg(quote_ident(role), ', ') FROM unnest(roles) role),
        ' USING (' || qual || ')',
        ' WITH CHECK (' || with_check || ')')
    FROM pg_policies
    WHERE schemaname = current_schema() AND tablename = relname
    UNION ALL
    SELECT 2, format('the trigger %I', tgname), concat(
        pg_get_triggerdef(oid),
        format('; ALTER TABLE %s ', qualified)
            || CASE tgenabled WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' WHEN 'A' THEN 'ENABLE ALWAYS' END
            || format(' TRIGGER %I', tgname))
    FROM pg_trigger
    WHERE tgrelid = published.oid AND NOT tgisinternal
    UNION ALL
    SELECT 2, format('the rule %I', rulename), concat(
        pg_get_ruledef(oid),
        format(' ALTER TABLE %s ', qualified)
            || CASE ev_enabled WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' WHEN 'A' THEN 'ENABLE ALWAYS' END
            || format(' RULE %I', rulename))
    FROM pg_rewrite
    WHERE ev_class = published.oid AND rulename <> '_RETURN'
    UNION ALL
    SELECT 2, 'a security label', format('SECURITY LABEL FOR %I ON %s %s IS %L', provider, objtype, objname, label)
    FROM pg_seclabels
    WHERE classoid = 'pg_class'::regclass AND objoid = published.oid
) rule (step, what, statement)
ORDER BY step
