select load_id, isin, lei from ({{ active('gleif_isins') }}) as mapped
