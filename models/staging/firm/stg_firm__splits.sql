{{ newest_of_securities('splits') }}
