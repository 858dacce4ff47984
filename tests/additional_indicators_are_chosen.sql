-- Article 6(1) of Delegated Regulation (EU) 2022/1288 asks for at least one indicator of Table 2 and one of Table 3.
select annex_table
from {{ ref('metrics') }}
where not is_own
group by annex_table
having not bool_or(is_selected)
