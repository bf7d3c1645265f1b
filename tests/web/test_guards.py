"""Each guard refuses, on a workbench that the test has started on the loopback address."""

import socket
from pathlib import Path

import pytest

from comparison.model import limits
from tests.support.workbench import serving

RULES = b"Section 1 Fees\n\n(1) A member shall pay the fee.\n"
SECRET = "Section 1 Secret\n\n(1) The password is swordfish.\n"


@pytest.fixture
def secret(workbench):
    path = workbench.root.parent / "secret.txt"
    path.write_text(SECRET)
    yield path
    assert path.read_text() == SECRET
    assert {each.name for each in path.parent.iterdir()} == {"secret.txt", "workspace"}


@pytest.mark.parametrize("path", ["/", "/drafts", "/progress", "/assets/workbench.js", "/nowhere"])
def test_nothing_is_served_without_the_token(workbench, path):
    name = workbench.cookie.partition("=")[0]
    answers = [
        workbench.send("GET", path),
        workbench.send("GET", f"{path}?token=%C3%A9"),
        workbench.send("GET", f"{path}?token={workbench.token[:-1]}"),
        workbench.send("GET", path, Cookie=f"{name}=guess"),
    ]
    assert [(each.status, each.headers["Set-Cookie"]) for each in answers] == [(403, None)] * 4


def test_the_token_gives_a_cookie_that_scripts_and_other_sites_cannot_use(workbench):
    answer = workbench.send("GET", f"/?token={workbench.token}")
    assert answer.status == 200
    assert {"HttpOnly", "SameSite=Strict"} <= set(answer.headers["Set-Cookie"].split("; "))
    assert workbench.token.encode() not in answer.content


@pytest.mark.parametrize("host", ["other.example:{}", "127.0.0.1.example:{}", "127.0.0.1:1", ""])
def test_another_host_name_is_refused_even_with_the_token(workbench, host):
    path = f"/?token={workbench.token}"
    answer = workbench.send("GET", path, Host=host.format(workbench.port))
    assert (answer.status, answer.headers["Set-Cookie"]) == (403, None)
    assert workbench.send("GET", path, Host=f"localhost:{workbench.port}").status == 200


@pytest.mark.parametrize(
    "header",
    [
        {"Origin": "https://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "same-site"},
        {"Sec_Fetch_Site": "cross-site"},
    ],
)
def test_a_form_from_another_site_is_refused(workbench, header):
    form = {"Cookie": workbench.cookie, "Content_Type": "application/x-www-form-urlencoded"}
    answer = workbench.send("POST", "/drafts", "name=forged&base=cdcc", **form, **header)
    assert answer.status == 403
    assert not (workbench.root / "rule_texts/cdcc/forged").exists()


def test_every_answer_bears_a_strict_policy(workbench):
    for answer in (workbench.get("/"), workbench.get("/nowhere"), workbench.send("GET", "/")):
        directives = [each.split() for each in answer.headers["Content-Security-Policy"].split(";")]
        assert ["default-src", "'none'"] in directives
        assert ["frame-ancestors", "'none'"] in directives
        assert {source for _, *sources in directives for source in sources} == {"'none'", "'self'"}
        assert answer.headers["Cache-Control"] == "no-store"


def test_the_policy_stops_a_script_that_got_into_a_page(workbench, new_tab):
    page = new_tab().page
    page.goto(workbench.address)
    with page.expect_console_message(lambda message: "Content Security Policy" in message.text):
        page.evaluate(
            "document.body.append(Object.assign(document.createElement('script'),"
            " {text: 'document.title = 1'}))"
        )
    assert page.title() != "1"


@pytest.mark.skipif(not Path("/proc/net/tcp").exists(), reason="needs Linux's table of sockets")
def test_it_listens_on_the_loopback_address_alone(workbench):
    tables = (path.read_text() for path in Path("/proc/net").glob("tcp*"))
    sockets = [line.split() for table in tables for line in table.splitlines()[1:]]
    port = f":{workbench.port:04X}"
    assert [s[1] for s in sockets if s[1].endswith(port) and s[3] == "0A"] == [f"0100007F{port}"]


def test_each_start_has_its_own_token_and_leaves_nothing_behind(workbench, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with serving(tmp_path, "--port", str(port), "--lang", "fr") as other:
        assert other.port == port
        assert other.get("/").text("//h1") == "Que souhaitez-vous faire?"
        assert other.send("GET", f"/?token={workbench.token}").status == 403
    assert list(tmp_path.iterdir()) == []


def test_a_port_in_use_is_one_clear_error(workbench, rulebench):
    assert f"Port {workbench.port} cannot be used" in rulebench.error(
        "serve", "--port", workbench.port
    )


@pytest.mark.parametrize(
    "name",
    ["{}", "../secret.txt", "uploads/../../secret.txt", "cdcc@../../../secret.txt", "cdcc:{}"],
)
def test_no_name_reaches_a_file_outside_the_workspace(workbench, secret, name):
    name = name.format(secret)
    answers = [
        workbench.get("/compare/table", source=[name, "occ"]),
        workbench.get("/compare/redline", source=["occ", name], format="html"),
        workbench.get("/sheet", events=name),
        workbench.get("/sheet", events="sample", rates=name),
        workbench.get("/verify", left=name, right="occ"),
        workbench.post("/compare", do="remove", name=name),
        workbench.post("/drafts", name=name, base="cdcc"),
        workbench.post("/filings", name=name, draft="cdcc@2020"),
        workbench.post("/import", files=[("files", "new.txt", RULES)], new=f"house@{name}"),
    ]
    assert [each.status for each in answers] == [400] * len(answers)
    assert not any(b"swordfish" in each.content for each in answers)


@pytest.mark.parametrize("path", ["/assets/", "/filings/", "/filings/2020-145/files/", "/drafts/"])
def test_no_address_reaches_a_file_outside_the_workspace(workbench, secret, path):
    for name in ("..%2F..%2F..%2Fsecret.txt", "../../../secret.txt", ".."):
        assert workbench.get(path + name).status in (400, 404)


@pytest.mark.parametrize(
    ("sent", "kept"),
    [
        ("../../secret.txt", "secret.txt"),
        ("C:\\\\Users\\\\x\\\\windows.txt", "windows.txt"),
        ("..", "_"),
        (".hidden.txt", "hidden.txt"),
        ("NUL.txt", "_NUL.txt"),
        ("a:b<c>.txt", "a_b_c_.txt"),
        ("é" * 300 + ".txt", "é" * 75 + ".txt"),
    ],
)
def test_an_upload_stays_in_its_folder_whatever_its_name(workbench, secret, sent, kept):
    workbench.post("/compare", files=[("file0", sent, RULES)])
    assert (workbench.root / "uploads" / kept).read_bytes() == RULES


def test_an_upload_never_replaces_another_file(workbench):
    for content in (b"first", b"second", b"first"):
        workbench.post("/compare", files=[("file0", "twice.txt", content)])
    kept = {path.name: path.read_bytes() for path in workbench.root.glob("uploads/twice*")}
    assert kept == {"twice.txt": b"first", "twice (2).txt": b"second"}


@pytest.mark.parametrize(
    "link", ["uploads/link.txt", "rule_texts/glossary.toml", "output/2020-145", "templates"]
)
def test_a_link_out_of_the_workspace_is_not_followed(workbench, secret, link):
    path = workbench.root / link
    path.parent.mkdir(exist_ok=True)
    path.symlink_to(secret if path.suffix else secret.parent)
    try:
        answers = [
            workbench.get("/compare/table", source=["uploads/link.txt", "occ"]),
            workbench.post("/filings/2020-145", do="build"),
        ]
    finally:
        path.unlink()
    for answer in answers:
        assert answer.error.startswith(f"{link} is a link that leads out of the workspace")


def test_an_upload_has_the_limit_of_any_other_file(workbench):
    answer = workbench.post(
        "/compare", files=[("file0", "big.txt", b"a" * (limits.FILE_BYTES + 1))]
    )
    assert answer.status == 400
    assert answer.error.startswith("big.txt")
    assert "50 MB" in answer.error
    assert not (workbench.root / "uploads/big.txt").exists()
