{# A company's name without case, accents, punctuation, legal form or the words that describe a security. #}
{% macro name_key(name) -%}
    {%- set accented = 'àáâãäåçèéêëìíîïñòóôõöøùúûüý' -%}
    {%- set plain = "translate(replace(lower(" ~ name ~ "), '&', ' and '), '" ~ accented ~ "', 'aaaaaaceeeeiiiinoooooouuuuy')" -%}
    {%- set words = replace_all(replace_all(plain, '[.]', ''), '[ -/:-@_]+', ' ') -%}
    {%- set endings = legal_forms() ~ '|mtn|144a|regs|reg|adr|class [a-c]|fxd frn' -%}
    nullif({{ replace_all('trim(' ~ words ~ ')', '^the |( (' ~ endings ~ '))+$', '') }}, '')
{%- endmacro %}

{#
    name_key(), less a bond's coupon, maturity and programme and a share's class and exchange. Words that can be part of
    a company's name, such as Senior, go only from the end.
#}
{% macro bare_name(name) -%}
    {%- set coupon = '[0-9]*([.,][0-9]+| [0-9]+/[0-9]+)? ?[%¼½¾⅛⅜⅝⅞]|[0-9]+[.,][0-9]|[0-9]+ [0-9]/[0-9]' -%}
    {%- set month = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)' -%}
    {%- set maturity = '([0-9]+ )?([0-9]{1,4}[./-][0-9]{2}|[0-9]/[0-9]{1,2}/|[0-9]{1,2}[ -]?' ~ month ~ '[ -]?[0-9]{2}'
        ~ '|[0-9]{2,4} ?[(][0-9]{2}|[0-9]{6}$|' ~ month ~ '[ -]?[0-9]{2})|20[2-9][0-9]$' -%}
    {%- set programme = '([eg]?mtn|frn|144a|reg[ .-]?s|floating rate|fixed rate|zero coupon|medium[ -]term|term loan)([^a-z]|$)' -%}
    {%- set exchange = '(xet|otc|nys|nas|fra|lon|par|ams|bru|mil|mad|swx|ome|hel|cse|osl|wbo|dub)[)]' -%}
    {%- set unheaded = replace_all('lower(' ~ name ~ ')', '^[0-9]+([.,][0-9]+)? ?% ', '') -%}
    {%- set issuer = replace_all(unheaded, '[ ,][(]?(' ~ [coupon, maturity, programme, exchange] | join('|') ~ ').*$', '') -%}
    {%- set endings = [
        'var|variable|float|flt|fxd|fx|frn|fix|fixed|to|perp|perpetual|due|sr|senior|unsecured|secured|sub|subordinated|hybrid',
        '((green|social|covered|sustainability|convertible) )?(bonds?|notes?)|nts|callable|at1|t2|snp|eur|usd|gbp|sek',
        '((class|cl|ser|series) )?[a-dhnr]|shs|shares?|ord|ordinary|common stock|pref|prf|pfd|preferred|preference',
        'vz|vzo|sdb|sdr|gdr|rsp|registered|bearer|npv|(non|sub) voting|class',
        legal_forms(), 'a s|as|s a|n v|b v|s p a|oy|abp|publ|sas|sca|sau|sarl|srl|pty|pte|ulc|dac|bhd|aktiengesellschaft',
        '((ag|se|gmbh) and co )?kgaa',
    ] -%}
    nullif({{ replace_all(name_key(issuer), '( (' ~ endings | join('|') ~ '))+$', '') }}, '')
{%- endmacro %}

{% macro bare_name_key(name) %}replace({{ bare_name(name) }}, ' ', ''){% endmacro %}

{% macro legal_forms() %}inc|incorporated|corp|corporation|co|company|ltd|limited|plc|llc|lp|ag|sa|se|nv|bv|spa|ab|asa|oyj|gmbh|the{% endmacro %}

{# The six characters of a CUSIP that name its issuer. A US or Canadian ISIN contains the CUSIP. #}
{% macro cusip_prefix(isin, cusip) -%}
    case
        when {{ matches(isin, '^(US|CA)[A-Z0-9]{10}$') }} then substr({{ isin }}, 3, 6)
        when {{ isin }} is null and length({{ cusip }}) = 9 then substr({{ cusip }}, 1, 6)
    end
{%- endmacro %}

{% macro if_lei(text) %}case when {{ matches(text, '^[A-Z0-9]{18}[0-9]{2}$') }} then {{ text }} end{% endmacro %}

{% macro if_isin(text) %}case when {{ matches(text, '^[A-Z]{2}[A-Z0-9]{9}[0-9]$') }} then {{ text }} end{% endmacro %}

{# The words of a fund's name or of a term, in lower case and without accents, with one space around each. #}
{% macro name_words(text, kept='') -%}
    {%- set accents = "'áàâäãåçéèêëíìîïñóòôöõúùûü" ~ '\u0300\u0301\u0302\u0303\u0308\u0327' ~ "'" -%}
    {%- set plain = 'translate(lower(' ~ text ~ '), ' ~ accents ~ ", 'aaaaaaceeeeiiiinooooouuuu')" -%}
    {{ replace_all("' ' || " ~ plain ~ " || ' '", '[^a-z' ~ kept ~ ']+', ' ') }}
{%- endmacro %}
