-- The words of each code list in lower case, with the firm's own over the seed's.

select code_list, lower(trim(word)) as word, max(value) as value, max(pcaf_score) as pcaf_score
from ({{ overridden('code_words', 'code_list, lower(trim(word))', 'code_list, word, value, pcaf_score') }}) as words
group by code_list, lower(trim(word))
