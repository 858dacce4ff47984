"""What is typical of each industry, at plausible and made-up magnitudes."""

from typing import NamedTuple


class Industry(NamedTuple):
    noun: str
    sector: str
    nace_code: str
    nace_section: str
    companies: int
    scope_1: float  # the three scopes in t per EUR m of revenue
    scope_2: float
    scope_3: float
    value_to_revenue: float
    esg_risk: float
    theme: str  # the revenue theme that its products most often serve
    theme_chance: float


CLIMATE, NATURE, RESOURCES = "climate_action", "healthy_ecosystems", "resource_security"
NEEDS, DEVELOPMENT = "basic_needs", "human_development"
THEMES = (CLIMATE, NATURE, RESOURCES, NEEDS, DEVELOPMENT)

INDUSTRIES = (
    Industry("Farms", "Consumer Staples", "01.11", "A", 7, 420, 45, 700, 1.6, 27, NEEDS, 0.6),
    Industry("Forestry", "Materials", "02.10", "A", 6, 90, 40, 450, 2.6, 19, NATURE, 0.9),
    Industry("Petroleum", "Energy", "06.10", "B", 18, 420, 30, 4200, 1.4, 33, CLIMATE, 0.0),
    Industry("Mining", "Materials", "07.29", "B", 13, 380, 190, 2400, 2.0, 30, RESOURCES, 0.15),
    Industry("Foods", "Consumer Staples", "10.89", "C", 28, 45, 30, 750, 2.0, 23, NEEDS, 0.55),
    Industry("Chemicals", "Materials", "20.14", "C", 14, 380, 160, 1100, 1.8, 25, RESOURCES, 0.35),
    Industry("Crop Science", "Materials", "20.20", "C", 6, 260, 90, 900, 1.9, 27, NEEDS, 0.3),
    Industry("Pharma", "Health Care", "21.20", "C", 36, 11, 12, 170, 4.2, 21, NEEDS, 0.8),
    Industry("Cement", "Materials", "23.51", "C", 6, 3200, 230, 1000, 1.6, 28, RESOURCES, 0.2),
    Industry("Steel", "Materials", "24.10", "C", 8, 1500, 200, 900, 0.9, 29, RESOURCES, 0.4),
    Industry("Chips", "Technology", "26.11", "C", 28, 30, 70, 260, 5.5, 19, CLIMATE, 0.5),
    Industry("Turbines", "Industrials", "28.11", "C", 20, 12, 14, 900, 1.8, 20, CLIMATE, 0.95),
    Industry("Machinery", "Industrials", "28.99", "C", 26, 16, 20, 1300, 2.0, 23, RESOURCES, 0.55),
    Industry("Motors", "Consumer Discretionary", "29.10", "C", 16, 12, 22, 1900, 1.1, 23, CLIMATE, 0.55),
    Industry("Aerospace", "Industrials", "30.30", "C", 10, 12, 15, 1100, 2.1, 29, CLIMATE, 0.0),
    Industry("Power", "Utilities", "35.11", "D", 16, 1400, 60, 1100, 2.6, 27, CLIMATE, 0.5),
    Industry("Renewables", "Utilities", "35.11", "D", 12, 35, 15, 180, 6.0, 17, CLIMATE, 1.0),
    Industry("Water", "Utilities", "36.00", "E", 9, 130, 150, 220, 5.0, 21, NATURE, 0.95),
    Industry("Recycling", "Industrials", "38.32", "E", 7, 480, 25, 260, 2.6, 19, RESOURCES, 1.0),
    Industry("Builders", "Industrials", "41.20", "F", 14, 45, 9, 620, 0.9, 26, NEEDS, 0.45),
    Industry("Stores", "Consumer Discretionary", "47.19", "G", 28, 9, 24, 480, 1.1, 18, NEEDS, 0.35),
    Industry("Railways", "Industrials", "49.20", "H", 8, 260, 50, 190, 3.6, 19, CLIMATE, 0.9),
    Industry("Airways", "Industrials", "51.10", "H", 7, 1000, 6, 260, 1.1, 29, CLIMATE, 0.0),
    Industry("Telecom", "Communications", "61.20", "J", 22, 5, 42, 130, 2.6, 21, DEVELOPMENT, 0.65),
    Industry("Software", "Technology", "62.01", "J", 45, 1.5, 8, 55, 6.5, 17, DEVELOPMENT, 0.45),
    Industry("Bank", "Financials", "64.19", "K", 42, 1, 4, 380, 8.0, 22, DEVELOPMENT, 0.35),
    Industry("Assurance", "Financials", "65.12", "K", 20, 0.6, 2, 160, 1.6, 19, NEEDS, 0.25),
    Industry("Estates", "Real Estate", "68.20", "L", 18, 14, 55, 190, 11.0, 15, CLIMATE, 0.65),
    Industry("Clinics", "Health Care", "86.10", "Q", 10, 14, 26, 120, 1.8, 22, NEEDS, 0.9),
)
