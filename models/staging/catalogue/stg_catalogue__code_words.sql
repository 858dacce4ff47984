-- The words of each code list in lower case, with the firm's own over the seed's, and the grades of its own fields.

with listed as (
    select code_list, lower(trim(word)) as word, max(value) as value, max(pcaf_score) as pcaf_score
    from ({{ overridden('code_words', 'code_list, lower(trim(word))', 'code_list, word, value, pcaf_score') }}) as words
    group by code_list, lower(trim(word))
),

grades as (
    select field || '_grades' as code_list, {{ each_match('grades', '[^;]+') }} as grade
    from ({{ newest('own_fields', 'field') }}) as own
)

select * from listed
union all
select grades.code_list, lower(trim(grades.grade)) as word, max(trim(grades.grade)) as value, null as pcaf_score
from grades
anti join listed on grades.code_list = listed.code_list and lower(trim(grades.grade)) = listed.word
group by grades.code_list, lower(trim(grades.grade))
