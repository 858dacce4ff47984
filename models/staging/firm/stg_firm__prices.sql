{{ newest_of_securities('prices') }}
