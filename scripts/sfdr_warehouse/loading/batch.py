"""One command's load: read each file, validate it, land it, and settle what it replaces."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from duckdb import DuckDBPyConnection

from sfdr_warehouse import acceptance, settings
from sfdr_warehouse.declarations import EXPLAINING_KINDS
from sfdr_warehouse.delivery import SHARE_CLASS_PART, SHEET_PART, Delivery
from sfdr_warehouse.errors import InputError
from sfdr_warehouse.loading import landing, made_up, moves, parquet_folders, questions, remedies, replacing
from sfdr_warehouse.loading.inputs import InputFile, Inputs
from sfdr_warehouse.loading.listener import Listener
from sfdr_warehouse.store import history
from sfdr_warehouse.store.history import Load

_TOLD = ("mapping_suggested", "rows_left_out")  # findings that are no warnings, and yet are in the message


@dataclass
class LoadReport:
    landed: list[Load] = field(default_factory=list)
    unchanged: list[InputFile] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    has_changed: bool = False


def load(
    connection: DuckDBPyConnection, inputs: Inputs, warehouse: Path, listener: Listener, *, takes_options: bool = False
) -> LoadReport:
    """Land the inputs in a staged copy of `warehouse`. After an exception the copy must be thrown away.

    `takes_options` says that the command has options for a file that it names, which a remedy may then ask for.
    """
    return _Batch(connection, inputs, warehouse, listener, takes_options).run()


class _Batch:
    def __init__(
        self, connection: DuckDBPyConnection, inputs: Inputs, warehouse: Path, listener: Listener, takes_options: bool
    ) -> None:
        self.connection, self.inputs, self.warehouse = connection, inputs, warehouse
        self.listener, self.takes_options = listener, takes_options
        self.problems: list[remedies.Problem] = [(None, problem) for problem in inputs.problems]
        # A folder of Parquet files may have been loaded whole or file by file, so both are looked for.
        either = [each for file in inputs.files for each in (file, *file.parts)]
        self.report = LoadReport(has_changed=moves.follow_moves(connection, replace(inputs, files=either), warehouse))
        self.batch_id = landing.next_id(connection, "batch_id")
        self.first_id = landing.next_id(connection, "load_id")
        self.known = history.loads(connection)
        self.inputs = inputs = replace(inputs, files=parquet_folders.settle(inputs.files, self.known))
        # The loads that stand for this command's files. None of them replaces another.
        self.claimed = {
            load.load_id for file in inputs.files for load in replacing.already_loaded(file, self.known, inputs.files)
        }

    def run(self) -> LoadReport:
        from sfdr_warehouse.sources import explaining_kinds, reading_order

        connection, report = self.connection, self.report
        holdings_before = history.holdings_in_force(connection)

        def explains(file: InputFile) -> set[str]:
            if loaded := replacing.already_loaded(file, self.known, self.inputs.files):
                return {load.kind for load in loaded}.intersection(EXPLAINING_KINDS)
            return explaining_kinds(file.path, file.options)

        found = [(file, kinds) for file in self.inputs.files if (kinds := explains(file))]
        rules = [file for file, kinds in sorted(found, key=lambda each: reading_order(each[1]))]
        files = rules + [file for file in self.inputs.files if file not in rules]
        lacks_rules = False
        for number, file in enumerate(files, 1):
            self.listener.working(f"Loading {file.name} ({number} of {len(files)})")
            problems = self._take(file)
            questions.drop_tables(connection)
            # Without its mappings a good extract is not recognised, or looks wrong.
            follows = ("kind", "source", "accept") if lacks_rules and file not in rules else ()
            self.problems += [(file, problem) for problem in problems if problem.option not in follows]
            lacks_rules |= bool(problems) and file in rules
        report.landed = [load for load in self.known if load.load_id >= self.first_id]
        self._refuse_rival_holdings()
        if self.problems:
            raise remedies.refusal(self.problems, takes_options=self.takes_options)
        if made_up.give_way(connection, self.inputs, report.landed):
            report.warnings.append("The demo's made-up data and settings were taken out, so as not to mix with yours.")
        else:
            self._tell_replaced_holdings(holdings_before)
        if self.inputs.settings is not None and settings.replace(connection, "file", self.inputs.settings):
            report.has_changed = True
        self._warn_of_leftovers()
        report.has_changed |= bool(report.landed)
        return report

    def _take(self, file: InputFile) -> list[InputError]:
        """Keep or land the file, or give its problems."""
        loaded = replacing.already_loaded(file, self.known, self.inputs.files)
        mappings = landing.mappings_in_force(self.connection)
        # A mapping says which of a vendor's columns are dates or percentages, so a new one can change the reading.
        # So can a field of the firm's own, in a plain file too.
        is_outdated = any(load.mappings != mappings and _may_read_otherwise(load) for load in loaded)
        if loaded and not is_outdated and not self.listener.wants_every_reading:
            self._keep(file, loaded)
            return []
        reading = questions.read(self.connection, file)
        if reading.problems:
            self.claimed -= {load.load_id for load in loaded}
            return reading.problems
        deliveries = reading.deliveries
        for delivery in deliveries:
            if file.folder or not self.takes_options:
                delivery.findings = [replace(one, message=remedies.as_keys(one.message)) for one in delivery.findings]
            self.listener.read(self.connection, delivery)
        if loaded and (not is_outdated or landing.reads_the_same(self.connection, loaded, deliveries)):
            if is_outdated:
                query = "update raw.load_files set mappings = ? where reading_id = ?"
                self.connection.execute(query, [mappings, loaded[0].reading_id])
                self.report.has_changed = True
            self._keep(file, loaded)
        else:
            self.claimed -= {load.load_id for load in loaded}
            try:
                self._land(file, deliveries)
            except InputError as error:
                error.option = questions.asked_for(error.remedy, file.options)
                return [error]
        return []

    def _keep(self, file: InputFile, loaded: Sequence[Load]) -> None:
        self.report.unchanged.append(file)
        for load in loaded:
            self.claimed.add(load.load_id)
            is_renamed = load.path != str(file.path) and not Path(load.path).exists()
            if is_renamed or (load.path == str(file.path) and file.folder and not load.folder):
                moves.relocate(self.connection, load, file.path, file.folder, self.warehouse)
                self.report.has_changed = True
                self.known = history.loads(self.connection)

    def _land(self, file: InputFile, deliveries: list[Delivery]) -> None:
        connection, report = self.connection, self.report
        versions = replacing.earlier_versions(file, self.known, self.claimed)
        replaced = [load for load in versions if replacing.is_replaced(connection, load, file, deliveries)]
        # The same bytes under other options, or the demo's data, are no earlier delivery to compare with.
        earlier = [
            load
            for load in self.known
            if load.is_active and load.sha256 != file.sha256 and (file.demo_folder or not load.is_made_up)
        ]
        checks = [acceptance.validate(connection, new, earlier, replaced, accept=file.accept) for new in deliveries]
        load_ids = landing.land(connection, file, deliveries, self.batch_id, self.warehouse)
        self.claimed.update(load_ids)
        for load_id, delivery, results in zip(load_ids, deliveries, checks, strict=True):
            landing.insert(connection, "delivery_checks", [[load_id, delivery.source_file, *row] for row in results])
            hints = [found.message for found in delivery.findings if found.check_name in _TOLD]
            report.notes += [f"{delivery.source_file}: {hint}" for hint in hints]
            messages = [found.message for found in delivery.findings if found.severity == "warning"]
            messages += [result.message for result in results if not result.is_success]
            if messages:
                more = f" ({len(messages) - 1} more in marts.data_checks)" if len(messages) > 1 else ""
                report.warnings.append(f"{delivery.source_file}: {messages[0]}{more}")
        landed = history.loads(connection, load_ids[0])
        for load in replaced:
            successor = max(landed, key=lambda new: (new.kind == load.kind, new.source_file == load.source_file))
            history.set_status(connection, load.load_id, "replaced", successor.load_id)
            report.notes.append(_replacement_note(load, file, successor.load_id))
        if kept := [load for load in versions if load not in replaced]:
            report.notes.append(
                f"An earlier load of this file, {kept[-1]}, has other dates or portfolios and stays. "
                f"If it was wrong, run `sfdr unload {kept[-1].load_id}`."
            )
        self.known = history.loads(connection) if replaced else self.known + landed

    def _refuse_rival_holdings(self) -> None:
        given = history.holdings_by_load(self.connection)
        first: dict[object, Load] = {}
        for load in self.known:
            for key in sorted(given.get(load.load_id, ()) if load.load_id in self.claimed else ()):
                whole, of_classes = (*key[:2], ""), (*key[:2], SHARE_CLASS_PART)
                if key[2].startswith(SHARE_CLASS_PART):
                    first.setdefault(of_classes, load)
                    rival = first.get(whole)
                else:
                    rival = first.get(of_classes) if key == whole else None
                if (rival := rival or first.setdefault(key, load)) is not load:
                    is_one_file = rival.path == load.path and rival.source_file != load.source_file
                    entries = "an entry with its `sheet` and " if is_one_file else ""
                    problem = InputError(
                        f"It gives the holdings of {history.describe_holdings([key])}, and so does {rival.source_file}",
                        f"If they add up to the portfolio, give each {entries}its own `part` in sfdr.yml. "
                        "If one corrects the other, remove the old one, or move it from `files` to `ignore`.",
                        file=load.source_file,
                    )
                    self.problems.append((None, problem))
                    break

    def _tell_replaced_holdings(self, before: dict[history.HoldingsKey, int]) -> None:
        after = history.holdings_in_force(self.connection)
        by_id = {load.load_id: load for load in self.known}
        for (old, new), keys in history.holdings_changes(before, after).items():
            what = history.describe_holdings(keys)
            if new is None:
                self.report.warnings.append(
                    f"The holdings of {what} came from {by_id[old]} and are no longer in force."
                )
            else:
                self.report.notes.append(f"The holdings of {what} now come from {by_id[new]}, in place of load {old}.")
        sheets = {(*key[:2], "") for key in after if key[2].startswith(SHEET_PART)}
        if doubled := sorted(key for key in sheets & after.keys() if after != before):
            self.report.warnings.append(
                f"For {history.describe_holdings(doubled)}, {by_id[after[doubled[0]]]} is added to the sheets of a "
                "workbook. If one corrects the other, take the old one out with `sfdr unload`."
            )
        for load_id, given in history.holdings_by_load(self.connection).items():
            superseded = [key for key in given if after.get(key) != load_id]
            if load_id in self.claimed and superseded:
                self.report.notes.append(
                    f"For {history.describe_holdings(superseded)}, {by_id[load_id]} stays superseded by the later "
                    f"{by_id[after[min(superseded)]]}."
                )

    def _warn_of_leftovers(self) -> None:
        folders = {str(folder) for folder in self.inputs.folders}
        contents = {str(file.path): file.sha256 for file in self.inputs.files}
        in_force = set(history.holdings_in_force(self.connection).values())
        for load in history.loads(self.connection):
            if not load.is_active or load.folder not in folders or load.load_id in self.claimed:
                continue
            is_earlier_version = contents.get(load.path, load.sha256) != load.sha256
            if not is_earlier_version and (load.kind != "holdings" or load.load_id in in_force):
                state = "is no longer among the folder's inputs" if Path(load.path).exists() else "is gone"
                self.report.warnings.append(
                    f"The file of {load} {state}, but its data is still in force. "
                    f"To take it out, run `sfdr unload {load.load_id}`."
                )
        if documents := self.inputs.documents:
            more = f" and {len(documents) - 3} more" if len(documents) > 3 else ""
            self.report.notes.append(f"Not read, being no tables: {', '.join(d.name for d in documents[:3])}{more}.")


def _may_read_otherwise(load: Load) -> bool:
    return acceptance.is_vendor_extract(load) or load.kind in ("issuer_data", "country_data")


def _replacement_note(load: Load, file: InputFile, successor: int) -> str:
    note = f"Load {successor} replaces {load}"
    if load.sha256 != file.sha256 or load.options == file.options_json:
        return f"{note}."
    return (
        f"{note}, the same file with the options {load.options}. "
        "For a second portfolio or date, list it twice in sfdr.yml."
    )
