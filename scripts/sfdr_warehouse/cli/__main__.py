from sfdr_warehouse.cli import main

main()
