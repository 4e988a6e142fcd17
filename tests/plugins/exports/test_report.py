"""The report, driven in headless Chromium."""

import base64
import json
import os
import shutil
import subprocess

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-sync
    --disable-background-networking --disable-component-update --disable-dev-shm-usage"""


class Page:
    def __init__(self, driver):
        self.driver = driver

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def one(self, selector):
        (element,) = self.all(selector)
        return element

    def texts(self, selector):
        return [element.get_property("textContent") for element in self.all(selector)]

    def card(self, class_id):
        return self.one(f'#grid .card[data-id="{class_id}"]')

    def shown(self):
        return [card.get_attribute("data-id") for card in self.all("#grid .card")]

    def press(self, *keys):
        webdriver.ActionChains(self.driver).send_keys(*keys).perform()

    def resize(self, width):
        metrics = {
            "width": width,
            "height": 900,
            "deviceScaleFactor": 1,
            "mobile": False,
        }
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def await_week_of(self, name):
        wait = WebDriverWait(self.driver, 30, poll_frequency=0.05)
        wait.until(lambda _: self.texts("#subject-name") == [name])


@pytest.fixture(scope="module")
def driver(tmp_path_factory):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in FLAGS.split() + (["--no-sandbox"] if os.geteuid() == 0 else []):
        options.add_argument(flag)
    options.add_argument(f"--user-data-dir={tmp_path_factory.mktemp('chromium')}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    service = Service(shutil.which("chromedriver"))
    with webdriver.Chrome(service=service, options=options) as browser:
        yield browser


@pytest.fixture
def report(driver, export, tmp_path):
    def show(example, address=""):
        export(example, "report")
        page = Page(driver)
        page.resize(1280)
        driver.get((tmp_path / "out/report.html").as_uri() + address)
        return page

    yield show
    # Its content security policy makes any request an error in this log.
    assert driver.get_log("browser") == []


def test_overlaps_are_side_by_side_and_marked(report, awkward):
    page = report("campus")
    first, second = page.card("K1").rect, page.card("K2").rect
    assert first["x"] + first["width"] <= second["x"]
    assert first["y"] < second["y"] < first["y"] + first["height"]
    assert len(page.all("#grid .card.hard")) == 2
    assert page.texts("#verdict strong") == ["1 hard violation"]
    assert "No Cohort Conflict" in page.one("details[open] summary").text
    assert page.texts("details[open] .link") == ["K1", "K2"]
    assert page.texts("#grid .title") == ["Algebra", awkward.markup]
    assert not page.all("img") and not page.one("#run").is_displayed()

    page.resize(360)
    assert page.card("K1").rect["y"] == page.card("K2").rect["y"]
    assert page.one("html").get_property("scrollWidth") <= 360


def test_keyboard_and_search(report):
    page = report("campus")
    page.press("/", "great", Keys.ENTER)
    page.await_week_of("A1 · Great Hall")
    assert page.texts("#subject-facts") == ["Room · 100 seats · 2 classes · 5 h a week"]
    page.press("/", "economie")
    assert page.texts("#found-count") == ["1 match"]
    page.press(Keys.ENTER)
    assert "Wednesday 08:00–09:00" in page.one("dialog").text
    page.press(Keys.TAB, Keys.ENTER)
    page.await_week_of("Y2")
    page.press(Keys.ARROW_UP)
    page.await_week_of("Y1")
    page.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER)
    assert page.texts("#class-title") == ["Algebra"]
    assert "No Cohort Conflict" in page.one("dialog").text
    page.press(Keys.ESCAPE)
    assert not page.one("dialog").is_displayed()


def test_every_room_prints_on_a_page_of_its_own(report):
    page = report("campus")
    page.driver.execute_script("window.print = () => {}")
    page.one("#kind-room + span").click()
    page.one("#print-all").click()
    pdf = base64.b64decode(page.driver.print_page())
    text = subprocess.check_output(["pdftotext", "-", "-"], input=pdf).decode()
    sheets = text.split("\f")[:-1]
    assert len(sheets) == 3
    assert "Great Hall" in sheets[1] and "Algebra" in sheets[1]


def test_costs_rooms_and_the_search(report, tmp_path):
    page = report("cbctt")
    result = json.loads((tmp_path / "out/result.json").read_text())
    assert len(page.all("#grid .card")) == 5
    costs = dict(
        zip(page.texts("#costs tbody th"), page.texts("#costs td:nth-child(4)"))
    )
    soft = [rule for rule in result["constraints"] if rule["type"] == "soft"]
    assert costs == {rule["name"]: f"{rule['cost']:g}" for rule in soft}
    assert sorted(page.texts("#rooms tbody th")) == ["A", "B"]
    assert page.texts("#run tbody th") == [move["name"] for move in result["operators"]]
    phases = [band.get_attribute("data-phase") for band in page.all("#chart .phase")]
    assert phases == list(dict.fromkeys(point["phase"] for point in result["trace"]))
    for line in ("best", "current", "temperature"):
        points = page.one(f"#chart .{line}").get_dom_attribute("points")
        assert len(points.split()) == len(result["trace"]) and "NaN" not in points


def test_week_patterns_and_classes_without_a_place(report):
    page = report("itc2019")
    assert page.texts("#kinds label") == ["Room", "Programme"]
    page.await_week_of("No room")
    assert "10:10–11:00" in page.card("2").text
    assert len(page.all(".unplaced li")) == 1
    page.one("#next").click()
    assert len(page.all('#grid .card[data-id="1"]')) == 2
    Select(page.one("#week")).select_by_visible_text("Week 3")
    assert not page.all("#grid .card")


def test_alternate_weeks_patterns_and_two_rooms(report):
    page = report("faculty", "#cohort/Y1A")
    figures = dict(zip(page.texts("#figures dt"), page.texts("#figures dd")))
    assert (figures["Classes"], figures["Rooms"]) == ("9", "3")
    assert page.shown() == ["K1", "K7", "K2", "K3", "K1", "K4", "K1", "K7#2"]
    odd, even = page.card("K2"), page.card("K3")
    assert odd.rect["x"] + odd.rect["width"] <= even.rect["x"]
    assert "CS2\nCircuits\nodd weeks\n09:00–11:00, LAB" in odd.text
    assert "even weeks" in even.text and "hard" not in even.get_attribute("class")

    Select(page.one("#week")).select_by_visible_text("Even weeks")
    assert "K2" not in page.shown() and "K3" in page.shown()
    page.driver.refresh()
    assert page.texts("#subject-facts")[0].endswith("showing even weeks")
    Select(page.one("#week")).select_by_visible_text("Week 5")
    assert page.shown() == ["K1", "K2", "K1", "K1"]

    Select(page.one("#week")).select_by_visible_text("All weeks")
    page.card("K4").click()
    facts = dict(zip(page.texts("dialog dt"), page.texts("dialog dd")))
    assert (facts["Weeks"], facts["Students"]) == ("2–3, 6", "80")
    page.one('dialog a[href="#room/R2"]').click()
    page.await_week_of("R2")
    assert "R1 + R2" in page.card("K4").text
    page.one("#next").click()
    assert page.shown() == ["K1", "K1", "K4", "K1", "E1"]

    in_order = [text for text in page.texts("details summary") if "In Order" in text]
    assert [text.split()[0] for text in in_order] == ["hard", "soft"]
    lists = page.all("#violation-lists details")
    lists = [one for one in lists if "In Order" in one.text]
    assert [len(one.find_elements(By.TAG_NAME, "li")) for one in lists] == [1, 1]


def test_students_and_groups(report):
    page = report("faculty", "#cohort/Y1B")
    assert "CS5 lab 1" in page.card("K5").text
    assert "2 of 3 students" in page.card("K5").get_attribute("title")
    assert "1 of 3 students" in page.card("K6").get_attribute("title")
    page.press("/", "y1b/2", Keys.ENTER)
    page.await_week_of("Y1B, group 2")
    assert set(page.shown()) == {"K1", "K4", "K6"}
    assert page.texts("#subject option")[-3:] == ["S1", "S2", "S3"]
    page.one("#next").click()
    assert page.texts("#subject-facts") == [
        "Student · 2 classes · 2 h a week · 1 clash"
    ]
    page.card("E2").click()
    assert page.texts("dialog details a") == ["S1", "S3"]
    assert "2 of at most 5" in page.texts("dialog dd")


def test_many_students_make_a_small_page(report, tmp_path):
    names = [f"P{number}" for number in range(3000)]
    with open(tmp_path / "faculty/enrolments.csv", "a") as enrolments:
        enrolments.writelines(f"{name},EL1\n" for name in names)
    with open(tmp_path / "faculty/given/sections.csv", "a") as sections:
        sections.writelines(f"{name},,E1\n" for name in names)
    page = report("faculty", "#student/P2999")
    assert page.shown() == ["E1"]
    assert len(page.texts("#data")[0]) < 20 * len(names) + 60000
    assert page.one("#subject").get_property("length") <= 500
    page.one("#next").click()
    assert page.texts("#subject-name")[0].startswith("Y1")


def test_a_repair_shows_what_moved(report, tmp_path):
    page = report("repair")
    (move,) = json.loads((tmp_path / "out/result.json").read_text())["moves"]
    assert page.texts("#changes tbody tr > *") == [
        move["name"],
        move["from"],
        move["to"],
    ]
    assert len(page.all("#grid .card.moved")) == 1


def test_a_capped_list_says_so_and_marks_every_class(driver, lehr, tmp_path):
    ids = ["A", "B", "C", "D"]
    (tmp_path / "rooms.csv").write_text("code,capacity\nR1,30\n")
    (tmp_path / "classes.csv").write_text("id,periods\n" + ",1\n".join(ids) + ",1\n")
    rows = "".join(f"{name},Monday,09:00,R1\n" for name in ids)
    (tmp_path / "t.csv").write_text("id,day,start,room\n" + rows)
    page = Page(driver)
    page.resize(1280)
    for language, days in (
        ("pt", "Seg Ter Qua"),
        ("vi", "Thứ Hai Thứ Ba"),
        ("ar", "الاثنين"),
    ):
        settings = [
            "lehr.max_listed_violations=1",
            f"plugin:campus.language={language}",
        ]
        options = [word for setting in settings for word in ("--set", setting)]
        lehr("score", "campus", ".", "t.csv", "-o", language, *options, status=1)
        driver.get((tmp_path / language / "report.html").as_uri())
        assert " ".join(page.texts("#room-table th.day-use")).startswith(days)
    assert len(page.all("#grid .card.hard")) == 4
    assert len(page.all("details[open] li")) == 1
    assert page.texts("details[open] .count") == ["6"]
    assert page.texts("details[open] .note")[0].startswith("5 more of this rule")
