//! CSV as people and spreadsheets save it.

use edgewise_layout::exchange::{self, Format};

use crate::files::{outline, read, refusal};

const CLEAN: &str = "source,target,label\nZoë,Bob,knows\nBob,Cy,\n";

#[test]
fn every_spelling_of_a_table_reads_alike() {
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let texts = [
        CLEAN.to_owned(),
        format!("```csv\n{}```\n", CLEAN.replace(',', ",\u{a0}")),
        format!("\u{feff}{}", CLEAN.replace(',', ";").replace('\n', "\r\n")),
        format!("sep=|\n{}", CLEAN.replace(',', "|").replace('\n', "\r")),
        format!("Who knows whom, by name,,\n,,\n\n{CLEAN},,\n\n"),
        " From , To , Label ,\n\"Zoë\", \"Bob\" ,knows,\nBob,Cy".to_owned(),
    ];
    let encoded = [
        utf16(&format!("\u{feff}{}", CLEAN.replace(',', "\t")), u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
    ];
    for bytes in texts.map(String::into_bytes).into_iter().chain(encoded) {
        assert_eq!(
            outline(&read(&bytes, Format::Csv)),
            "Bob=Bob Bob>Cy= Cy=Cy Zoë=Zoë Zoë>Bob=knows",
            "{}",
            bytes.escape_ascii()
        );
    }
}

#[test]
fn a_guessed_code_page_is_told() {
    let imported = exchange::read(b"source,target\nZo\xeb,Bob\n", Format::Csv).unwrap();
    assert_eq!((imported.guessed_encoding, imported.model.find("Zoë").is_some()), (Some(2), true));
    let stray = ["source,target\nZoë,Éa\n".as_bytes(), b"\xe9,b"].concat();
    assert_eq!(outline(&read(stray, Format::Csv)), "Zoë=Zoë Zoë>Éa= b=b Éa=Éa é=é é>b=");
}

#[test]
fn rows_of_vertices_refer_to_each_other() {
    let page = read(
        "Id;Name;Reports to;Group;Start date;Width\n1;Ann;;;2020;90,5\n2;Bo;Ann;Lab;;\n3;Cy;1.0, 2;Lab;;\n",
        Format::Csv,
    );
    assert_eq!(outline(&page), "1=Ann 1>2= 1>3= 2>3= Lab/2=Bo Lab/3=Cy Lab=Lab");
    assert_eq!(
        (page.cell("1").value.attribute("Start_date"), page.drawn().bounds("1").width()),
        (Some("2020"), 90.5)
    );
}

#[test]
fn a_label_is_never_written_as_a_formula() {
    let text = exchange::write(&read("id,label\na,=1+1\n", Format::Csv).0, Format::Csv).unwrap();
    assert!(text.contains(",'=1+1,"));
    assert_eq!(outline(&read(text, Format::Csv)), "a==1+1");
}

#[test]
fn refusals_name_the_line() {
    for (text, message) in [
        (
            "a,b\nc,d\n",
            "line 1: no row names the columns: add one with \"source\" and \"target\", or with \"id\"",
        ),
        ("Title\r\n\r\nid,x\r\n\r\na,left\r\n", "line 5: \"left\" is not a number"),
        ("id\na\n\"b\nc\n", "line 3: \"\"\" is never closed"),
        ("id,label\na,\"two\nlines\"\na,again\n", "line 4: the id \"a\" is used twice"),
        ("source,target\na,b,c\n", "line 2: the row has more values than there are columns"),
    ] {
        assert_eq!(refusal(text, Format::Csv), message);
    }
}
