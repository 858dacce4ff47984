import pytest


@pytest.mark.parametrize(
    ("arguments", "file", "words"),
    [
        ("export statement --year 2024 --portfolio PENSION", "pai-statement-2024-PENSION.xlsx", "draft"),
        ("export statement --year 2025 --language es --no-supplementary", "pai-statement-2025-es.xlsx", "model-made"),
        ("export eet --year 2024", "eet-2024.csv", "30500"),
        ("export marts --format csv --mart metrics", "marts/metrics.csv", "1 mart"),
        ("explain BALANCED T1.4 --as-of 2024-12-31 --out a/list.csv", "a/list.csv", "Largest contributions"),
    ],
)
def test_each_command_writes_its_file(sfdr, demo_warehouse, tmp_path, arguments, file, words):
    output = sfdr(*arguments.split(), "--warehouse", demo_warehouse, cwd=tmp_path).stdout
    assert (tmp_path / file).stat().st_size and words in output and "Made-up" in output


def test_an_indicator_lists_its_parts(sfdr, demo_warehouse):
    output = sfdr("explain", "ENTITY", "T1.5", "--year", 2025, "--warehouse", demo_warehouse).stdout
    assert "T1.5.consumption" in output and "T1.5.production" in output


def test_markup_in_a_refused_name_stays_text(sfdr, demo_warehouse):
    result = sfdr("explain", "[/bold]\x1b[2J", "T1.2", "--warehouse", demo_warehouse, check=False)
    assert result.returncode == 1 and "[/bold]" in result.stderr and "\x1b" not in result.stderr
