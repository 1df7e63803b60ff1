"""The page in real Chromium, against `nusselt serve`. The plate's heat rate is 314.96 W times √(V / 2 m/s)."""

import csv
import json
import os
import re
import shutil
import subprocess
import sys

import docx
import pytest
import yaml
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

PATIENCE_MS = 60_000
expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the browser tests need `chromium` on the PATH")
    with sync_playwright() as playwright:
        arguments = ["--no-sandbox", "--disable-background-networking"]
        yield playwright.chromium.launch(executable_path=chromium, args=arguments)


@pytest.fixture(scope="module")
def address(browser):
    command = [sys.executable, "-m", "nusselt", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def window(browser):
    """A context costs Chromium a second, so the tests share one, with a tab each. An idle tab holds it open."""
    with browser.new_context(viewport={"width": 1280, "height": 900}) as context:
        context.set_default_timeout(PATIENCE_MS)
        yield context.new_page()


@pytest.fixture
def blank_page(window, address):
    """Every test also holds the page to its own origin, its policy, and no script error."""
    context, requested, faults = window.context, [], []
    context.clear_permissions()
    with context.new_page() as page:
        stored = {"origin": address.rstrip("/"), "storageTypes": "all"}
        context.new_cdp_session(page).send("Storage.clearDataForOrigin", stored)
        page.on("request", lambda request: requested.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        yield page
        assert context.pages == [window, page]
    assert not faults
    assert requested and not [url for url in requested if not url.startswith((address, f"blob:{address}", "data:"))]


@pytest.fixture
def page(blank_page, address, plate):
    """With the plate as the draft of an earlier visit."""
    blank_page.add_init_script(f"localStorage['nusselt.draft'] ??= {json.dumps(json.dumps({'text': plate}))}")
    blank_page.goto(address)
    expect(answer(blank_page)).to_have_text("315.0 W")
    return blank_page


def answer(page, name="heat_rate"):
    return page.locator(f"[data-answer={name}] .figure")


def field(page, label):
    return page.get_by_role("textbox", name=label, exact=True)


def report(page):
    return page.frame_locator("#preview").locator("body")


def download(page, label):
    with page.expect_download() as started:
        page.get_by_role("button", name=label).click()
    return started.value.path()


@pytest.fixture
def no_report(blank_page):
    """The ranges and the preview never come, so all that a test sees comes without waiting for them."""
    blank_page.route(re.compile(r"/page/ranges|format=html"), lambda route: route.abort())


@pytest.fixture
def start(no_report, blank_page, address):
    def opened(job):
        blank_page.goto(address)
        blank_page.get_by_role("navigation", name="Jobs").get_by_role("button", name=job).click()
        expect(blank_page.get_by_role("status")).to_contain_text(job)
        expect(blank_page.locator("#state")).to_have_text("Up to date")
        return blank_page

    return opened


def press(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def case_of(page):
    return yaml.safe_load(download(page, "Download the case").read_bytes())


def column(page, heading):
    expect(page.locator("#varied th", has_text=heading).first).to_be_attached()
    headings = page.locator("#varied th").all_text_contents()
    index = next(index for index, words in enumerate(headings) if words.startswith(heading))
    return page.locator(f"#varied td:nth-child({index + 1})")


def paste(page, target, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    target.focus()
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+v")


def drop(page, name, text):
    script = (
        "([name, text]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data }"
    )
    page.dispatch_event("body", "drop", {"dataTransfer": page.evaluate_handle(script, [name, text])})


class Held:
    """Holds back the next request to a route, until `release`."""

    def __init__(self, page, path):
        self.page, self.route = page, None
        page.evaluate("document.body.removeAttribute('data-held')")
        page.route(f"**{path}", self._hold)

    def _hold(self, route):
        if self.route:
            return route.fallback()
        self.route = route
        return self.page.evaluate("document.body.dataset.held = 'yes'")

    def wait(self):
        expect(self.page.locator("body")).to_have_attribute("data-held", "yes")

    def release(self):
        with self.page.expect_request_finished(lambda request: request == self.route.request):
            self.route.fallback()


def test_a_newcomer_uploads_chooses_changes_and_downloads(blank_page, address, plate):
    page = blank_page
    page.goto(address)
    expect(answer(page)).to_have_text("1.185 kW")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open file").click()
    chooser.value.set_files({"name": "plate.yaml", "mimeType": "text/plain", "buffer": plate.encode("utf-16")})
    expect(answer(page)).to_have_text("315.0 W")

    page.get_by_role("button", name="New or example").click()
    page.get_by_label("Search the examples").fill("condensing tube length")
    page.get_by_role("button", name="Tube length to heat water with condensing steam").click()
    expect(answer(page, "length")).to_have_text("2.847 m")
    field(page, "Mass flow").fill("1 kg/min")  # In developed laminar flow, the length goes as the flow.
    expect(answer(page, "length")).to_have_text("5.693 m")
    expect(report(page)).to_contain_text("5.693")
    assert "5.693" in PdfReader(download(page, "Download PDF")).pages[0].extract_text()
    assert "5.693" in docx.Document(str(download(page, "Download Word"))).tables[1].cell(0, 1).text
    assert json.loads(download(page, "Download JSON").read_bytes())["status"] == "ok"
    assert b"mass_flow: 1 kg/min" in download(page, "Download the case").read_bytes()

    saved = download(page, "Download HTML").read_bytes()
    field(page, "Mass flow").fill("0.5 kg/min")
    expect(answer(page, "length")).to_have_text("2.847 m")
    drop(page, "report.html", saved.decode())
    expect(field(page, "Mass flow")).to_have_value("1 kg/min")


def test_a_mistake_is_shown_at_its_field_and_its_line(no_report, page):
    velocity = field(page, "Velocity")
    velocity.fill("2 kg")
    expect(velocity).to_have_accessible_description(re.compile("kg is a unit of mass"))
    expect(page.locator("#state")).to_contain_text("Stale")
    expect(page.locator("#paper-note")).to_contain_text("Stale")
    expect(answer(page)).to_have_text("315.0 W")
    page.get_by_role("button", name="Download PDF").click()
    expect(page.get_by_role("status")).to_contain_text("Nothing was downloaded")

    page.get_by_role("tab", name="YAML").click()
    expect(page.locator("#line-numbers .faulty")).to_have_text("6")
    page.get_by_role("button", name="Line 6").click()
    page.keyboard.insert_text("8 m/s")
    expect(answer(page)).to_have_text("629.9 W")
    page.get_by_role("tab", name="Form").click()
    expect(velocity).to_have_value("8 m/s")
    expect(page.locator("[aria-invalid=true]")).to_have_count(0)


def test_an_unknown_is_solved_for(no_report, page):
    page.get_by_role("button", name="Find velocity").click()
    expect(field(page, "Heat rate")).to_have_value("315 W")
    expect(field(page, "Heat rate")).to_be_focused()
    page.keyboard.insert_text("472.45 W")
    expect(answer(page, "velocity")).to_have_text("4.500 m/s")
    page.get_by_label("Unknown input").select_option("")
    expect(field(page, "Velocity")).to_have_value("4.5 m/s")


def test_a_slow_reply_does_not_overwrite_a_newer_one(page):
    slow = Held(page, "/page/answers")
    field(page, "Velocity").fill("8 m/s")
    slow.wait()
    field(page, "Velocity").fill("4.5 m/s")
    expect(report(page)).to_contain_text("472.4")
    slow.release()
    download(page, "Download JSON")  # A later round trip, by whose end the page has had the slow reply.
    assert answer(page).inner_text().split() == ["472.4", "W"]

    slow = Held(page, "/api/report?format=html")
    field(page, "Velocity").fill("8 m/s")
    slow.wait()
    with page.expect_event("requestfailed", lambda request: request == slow.route.request):
        field(page, "Velocity").fill("2 kg")
    expect(page.locator("#state")).to_contain_text("Stale")
    download(page, "Download the case")
    expect(page.locator("#paper-note")).to_contain_text("Stale")
    assert "629.9" not in report(page).inner_text()


def test_the_answers_come_before_their_ranges_and_a_report_that_never_comes_holds_up_nothing(page):
    expect(page.locator("#range-heat_rate")).to_contain_text(re.compile(r"range 2\d\d to 3\d\d W"))
    ranges = Held(page, "/page/ranges")
    field(page, "Velocity").fill("0.5 m/s")
    ranges.wait()
    expect(answer(page)).to_have_text("157.5 W")
    expect(page.locator("#range-heat_rate")).to_be_hidden()
    slow = Held(page, "/api/report?format=html")
    field(page, "Velocity").fill("8 m/s")
    slow.wait()
    field(page, "Velocity").fill("4.5 m/s")
    expect(report(page)).to_contain_text("472.4")


def test_nothing_typed_is_lost_while_a_reply_is_on_its_way(no_report, page, plate):
    slow, editor = Held(page, "/page/form"), page.locator("#yaml")
    field(page, "Velocity").fill("8 m/s")
    slow.wait()
    field(page, "Length").fill("4 m")
    field(page, "Surface temperature").fill("90 degC")
    page.get_by_role("tab", name="YAML").click()
    typed = plate.replace("70 degC", "120 degC") + "# typed meanwhile\n"
    editor.fill(f"{typed}source: [unfinished")
    slow.release()
    expect(page.locator("#form")).to_have_attribute("disabled", "")
    expect(editor).to_have_value(f"{typed}source: [unfinished")
    editor.fill(typed)
    merged = typed.replace("2 m/s ", "8 m/s ").replace("length: 1 m", "length: 4 m")
    expect(editor).to_have_value(merged)

    page.get_by_role("tab", name="Form").click()
    field(page, "Length").focus()
    for keys in ("0.25 m", "2 m", "3,5 m/s"):
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(keys)
        page.keyboard.press("Tab")
    merged = merged.replace("4 m\n", "0.25 m\n").replace("8 m/s", "3,5 m/s")
    expect(editor).to_have_value(merged.replace("120 degC\n", "120 degC\n  width: 2 m\n"))
    field(page, "Width").fill("")
    page.keyboard.press("Tab")
    expect(editor).to_have_value(merged)


def test_a_draft_survives_a_reload_and_another_start(no_report, page, plate):
    editor, draft = page.locator("#yaml"), plate.replace("2 m/s", "8 m/s")
    page.route("**/page/form", lambda route: route.abort())
    field(page, "Velocity").fill("8 m/s")
    expect(page.locator("#faults")).to_contain_text("The server does not answer")
    page.reload()
    page.unroute("**/page/form")
    expect(answer(page)).to_have_text("629.9 W")
    for way_back in (["Undo"], ["New or example", "Test plate"]):
        for label in ("New or example", "Tube bank"):
            page.get_by_role("button", name=label).first.click()
        expect(page.get_by_label("Shape")).to_have_value(re.compile("inline|staggered"))
        for label in way_back:
            page.get_by_role("button", name=label).click()
        expect(editor).to_have_value(draft)
    page.get_by_role("button", name="Remove").click()
    expect(editor).to_have_value(draft.partition("assumptions")[0])
    page.get_by_role("button", name="Undo").click()
    expect(editor).to_have_value(draft)


def test_it_fits_a_phone_is_labelled_and_keeps_text_as_text(page):
    page.set_viewport_size({"width": 360, "height": 740})
    title = "<img src=x onerror=alert(1)> & more"
    field(page, "Title").fill(title)
    expect(report(page).locator("h1")).to_have_text(title)
    expect(page.locator("#preview")).to_have_attribute("sandbox", "allow-same-origin")
    expect(page.locator("#glance")).to_have_text("Heat rate: 315.0 W")
    expect(page.locator("[aria-live]")).to_contain_text("Heat rate: 315.0 W")
    page.locator("details").evaluate_all("all => all.forEach(one => one.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    unlabelled = "all => all.filter(one => !one.labels.length && !one.ariaLabel).map(one => one.outerHTML)"
    assert page.locator("main :is(input, select, textarea)").evaluate_all(unlabelled) == []


def test_outlet_temperature_is_plotted_against_flow_in_gpm(start):
    page = start("Heat loss of a pipe")
    field(page, "Mass flow").fill("20 gpm")
    press(page, "Plot against volume flow")
    expect(field(page, "Volume flow: values")).to_have_value("10 gpm to 40 gpm")
    field(page, "Volume flow: values").fill("5 to 20 gpm")
    page.get_by_label("Answer to plot").select_option("outlet_temperature")
    plot = page.locator("#varied").get_by_role("img", name="Outlet temperature against volume flow")
    expect(plot).to_contain_text(re.compile(r"gal/min|gpm"))
    expect(column(page, "Volume flow")).to_have_text([f"{flow}" for flow in range(5, 21)])
    assert answer(page, "outlet_temperature").text_content().split()[0] == column(page, "Outlet").last.text_content()
    answers, drawn = page.locator("#answers").bounding_box(), plot.bounding_box()
    assert answers["x"] + answers["width"] <= drawn["x"] and drawn["y"] < answers["y"] + answers["height"]
    press(page, "Plot against volume flow")
    expect(plot).to_be_hidden()


def test_a_requirement_is_set_and_an_answer_shown_in_another_unit(no_report, page):
    page.get_by_label("Add a requirement").select_option("heat_rate")
    expect(field(page, "Heat rate: at most")).to_be_focused()
    expect(page.locator("#faults")).to_have_text("Still to fill in:Heat rate: at most")
    page.keyboard.insert_text("300 W")
    expect(page.locator(".requirement")).to_contain_text("Fail")
    page.get_by_label("Kind of limit on heat rate").select_option("at least")
    expect(page.locator(".requirement")).to_contain_text("Pass")
    page.get_by_label("Show heat rate in").select_option("Btu/h")
    expect(answer(page)).to_have_text("1075 Btu/h")  # 314.96 W, at 3.41214 Btu/h each
    press(page, "Remove the limit on heat rate")
    expect(page.locator(".requirement")).to_have_count(0)


def test_tables_are_pasted_and_dropped(no_report, page):
    header = "T (°C)\tDensity (kg/m3)\tConductivity (W/mK)\tKinematic viscosity (cSt)\tPrandtl\n"
    page.get_by_text("Your own fluid data").click()
    paste(page, field(page, "Property table"), f"{header}0\t1\t0,06\t20\t1\n100\t1\t0,06\t20\t1\n")
    expect(answer(page)).to_have_text("629.9 W")  # At a fixed Prandtl number, it goes as the conductivity.
    drop(page, "gas.tsv", f"{header}0\t1\t0.03\t20\t1\n50\t1\t0.03\t20\t1\n100\t1\t0.03\t20\t1\n")
    expect(answer(page)).to_have_text("315.0 W")
    expect(page.locator("#form")).to_contain_text("A table of 3 rows")

    paste(page, field(page, "Velocity"), "Tag\tVelocity (m/s)\nWinter\t8\nSummer\t0.5\n")
    expect(column(page, "Heat rate")).to_have_text(["629.9", "157.5"])
    expect(field(page, "Velocity")).to_have_value("2 m/s")
    drop(page, "points.csv", "Tag;Velocity [m/s]\nDesign;4,5\n")
    expect(column(page, "Heat rate")).to_have_text(["472.4"])
    (row,) = csv.DictReader(download(page, "Download the table as CSV").read_text("utf-8-sig").splitlines())
    assert (row["Tag"], float(row["heat_rate [W]"])) == ("Design", pytest.approx(472.45, rel=1e-4))
    drop(page, "points.csv", "Velocity [kg]\n3\n")
    expect(page.locator("#varied")).to_contain_text("Row 1 of the table")
    press(page, "Take out the operating points")
    expect(page.locator("#variations")).to_be_hidden()


def test_a_fluid_is_found_by_searching_and_a_conductivity_replaces_a_material(start):
    page = start("Heat loss of a pipe")
    page.get_by_role("combobox", name="Fluid", exact=True).fill("glycol")
    page.get_by_role("option", name=re.compile("^propylene glycol")).first.click()
    field(page, "Concentration").fill("40 %")
    expect(field(page, "Concentration")).to_have_accessible_description(re.compile("by volume"))
    expect(page.locator("#help-line")).to_contain_text("by volume")

    expect(page.locator("#form")).to_contain_text("The pipe's own wall, 3.91 mm of steel, is already counted")
    field(page, "Conductivity of wall layer 1").fill("0.05 W/mK")
    expect(field(page, "Material of wall layer 1")).to_have_value("")
    expect(page.locator("#state")).to_have_text("Up to date")
    case = case_of(page)
    assert case["fluid"] == {"name": "propylene_glycol", "concentration": "40 %"}
    assert case["given"]["wall_layers"] == [{"thickness": "30 mm", "conductivity": "0.05 W/mK"}]


def test_changing_a_checked_report_clears_its_checker_and_approver(no_report, page, address, plate):
    names = {"prepared_by": "Process", "checked_by": "Piping", "approved_by": "Projects"}
    signed = page.request.post(f"{address}api/report?format=json", data=f"{plate}document: {json.dumps(names)}\n")
    drop(page, "checked.json", signed.text())
    expect(page.get_by_role("status")).to_contain_text("checked.json")
    field(page, "Title").fill("Retitled")
    assert case_of(page)["document"] == names
    field(page, "Velocity").fill("8 m/")
    expect(page.get_by_role("status")).to_contain_text("checker and approver are cleared: Piping and Projects")
    page.keyboard.insert_text("s")
    expect(answer(page)).to_have_text("629.9 W")
    assert case_of(page)["document"] == {"prepared_by": "Process"}
    press(page, "Undo")
    expect(answer(page)).to_have_text("315.0 W")
    assert case_of(page)["document"] == names


def test_three_pipe_sizes_are_compared(start):
    page = start("Choose a pipe size")
    press(page, "Compare nominal pipe size")
    expect(column(page, "Nominal size")).to_have_text(["1 1/2 in", "2 in", "2 1/2 in"])
    expect(column(page, "Requirements")).to_have_text(["Fail", "Pass", "Pass"])
    # 15 m³/h through the bores of schedule 40: 40.94, 52.48 and 62.68 mm.
    expect(column(page, "Mean velocity")).to_have_text(["3.165", "1.926", "1.350"])
    expect(page.locator("#varied").get_by_role("img", name="Pressure drop against nominal size")).to_be_visible()


def test_a_steam_line_is_insulated_to_50_degrees(start):
    page = start("Insulation thickness")
    likely = page.get_by_label("Result to find it from").locator("optgroup[label=Likely] option")
    expect(likely.first).to_have_text("Outer skin, hottest")
    assert likely.count() <= 7
    field(page, "Outer skin, hottest").fill("50 °C")
    expect(page.locator("#state")).to_have_text("Up to date")
    case = case_of(page) | {"find": ["max_outer_surface_temperature"]}
    case["given"]["wall_layers"][0]["thickness"] = answer(page, "layer_1_thickness").text_content()
    del case["given"]["max_outer_surface_temperature"]
    forward = page.request.post(f"{page.url}api/solve", data=json.dumps(case)).json()["results"]
    assert forward["max_outer_surface_temperature"]["value"] == pytest.approx(323.15, abs=0.02)
