use super::*;

#[test]
fn what_a_page_cannot_show_is_named_once_when_it_comes_into_view() {
    let desk = Desk::new();
    let page = |id: &str, style: &str| {
        format!(
            "<diagram id='{id}'><mxGraphModel><root><mxCell id='0'/><mxCell id='1' parent='0'/>\
             <mxCell style='{style}' vertex='1' parent='1'><mxGeometry width='80' height='40' as='geometry'/>\
             </mxCell></root></mxGraphModel></diagram>"
        )
    };
    let pages = page("p", "shape=nowhere") + &*page("q", "shape=image;image=https://example.com/a.png");
    fs::write(&desk.file, format!("<mxfile>{pages}</mxfile>")).unwrap();
    let mut editor = desk.open();
    for (action, count) in [("select-all", 1), ("next-page", 2), ("previous-page", 2)] {
        run(&mut editor, action);
        editor.tick(Instant::now());
        assert_eq!(editor.console().len(), count, "after {action}");
    }
    let console = editor.console();
    assert!(console[0].text.contains("nowhere") && console[0].text.contains("placeholder"));
    assert!(console[1].text.contains("example.com/a.png") && console[1].text.contains("network"));
}
