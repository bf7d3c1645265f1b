"""A house of one rule, with a base version and a draft, in a test's workspace."""


def spaced(lines):
    return "\n\n".join(line.strip() for line in lines.strip().splitlines()) + "\n"


def write_version(root, name, status="draft", base="base", **languages):
    """Writes `toy@name`. Each language is given as one line to a clause."""
    folder = root / "rule_texts" / "toy" / name
    folder.mkdir(parents=True, exist_ok=True)
    (folder.parent / "house.toml").write_text('format = 1\nname = "Toy"\ncurrency = "CAD"\n')
    based = f'base = "{base}"\n' if base else ""
    (folder / "version.toml").write_text(f'format = 1\nstatus = "{status}"\n{based}[files.C]\n')
    for language, lines in languages.items():
        (folder / f"C.{language}.md").write_text(spaced(lines), encoding="utf-8")
    return folder


def write_base(root, **languages):
    return write_version(root, "base", "in_force", None, **languages)


def copy_as_draft(rulebench, source, name):
    """A draft with its own copy of each of a version's rules. Returns its folder."""
    library = rulebench.library
    version = library.version(source)
    folder = rulebench.root / "rule_texts" / version.house.key / name
    folder.mkdir(parents=True)
    tables = "".join(f"[files.{file.rule}]\n" for file in version.files)
    settings = f'format = 1\nstatus = "draft"\nbase = "{version.name}"\n{tables}'
    (folder / "version.toml").write_text(settings)
    for file in version.files:
        for language in ("en", "fr"):
            path = library.rule_path(version, file, language, "restated")
            (folder / path.name).write_bytes(path.read_bytes())
    return folder


def edit(path, old, new):
    content = path.read_text(encoding="utf-8")
    assert old in content
    path.write_text(content.replace(old, new, 1), encoding="utf-8")
