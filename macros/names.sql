{# A company's name without case, accents, punctuation, legal form or the words that describe a security. #}
{% macro name_key(name) -%}
    {%- set accented = 'àáâãäåçèéêëìíîïñòóôõöøùúûüý' -%}
    {%- set plain = "translate(replace(lower(" ~ name ~ "), '&', ' and '), '" ~ accented ~ "', 'aaaaaaceeeeiiiinoooooouuuuy')" -%}
    {%- set words = replace_all(replace_all(plain, '[.]', ''), '[ -/:-@_]+', ' ') -%}
    {%- set endings = 'inc|incorporated|corp|corporation|co|company|ltd|limited|plc|llc|lp|ag|sa|se|nv|bv|spa|ab|asa|oyj'
        ~ '|gmbh|the|mtn|144a|regs|reg|adr|class [a-c]|fxd frn' -%}
    nullif({{ replace_all('trim(' ~ words ~ ')', '^the |( (' ~ endings ~ '))+$', '') }}, '')
{%- endmacro %}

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
