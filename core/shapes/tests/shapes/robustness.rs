//! Odd values, odd sizes and damage: nothing panics, output is bounded and finite, and it stays where it says.

use edgewise_display::Primitive;
use edgewise_shapes::{Content, Registry};
use fastrand::Rng;
use kurbo::{Point, Shape, Size};

use crate::{SIZE, figure, inline};

const NUMERIC: &str = "size dx dy dx1 dx2 dx3 dy1 dy2 dy3 notch notch1 notch2 arcSize arrowHead arrowSize startSize \
    strokeWidth rotation margin indent inset position base isoAngle startAngle endAngle arcWidth step rSize width height \
    tabWidth tabHeight wallThickness pinSpacing numInputs selectorPins unitNum unitHeight rackUnitSize grade ratingScale \
    barPos barHeight fontSize textSize jiggle hachureGap windowPanes shadowBlur imageWidth instNum";
const NUMBERS: [&str; 12] = ["0", "-1", "-300", "1e-9", "0.01", "0.5", "1", "7", "60", "5000", "1e300", "x"];
const OPTIONS: &str = "rounded=1 absoluteArcSize=1 fixedSize=1 glass=1 shadow=1 dashed=1 double=1 flipH=1 horizontal=0 \
    direction=north direction=west boundedLbl=1 gradientColor=red sketch=1 comic=1 fillStyle=dots fillStyle=diagGrid \
    rectStyle=fold rectStyle=rounded rectOutline=frame rectOutline=double top=0 left=0 columnType=fluid actuator=motor \
    gridSize=1e9,1e9 gridSize=, parts=0,0 mainText=,, polyCoords=[[0,0],[1e99,1],[] symbol0=umlLifeline participant=ext \
    symbol=timer outline=end isLoopSub=1 image=data:, perimeter=ellipsePerimeter perimeter=stepPerimeter \
    perimeter=trianglePerimeter perimeter=rhombusPerimeter lid=0 points=[[,],[1 flowDir=n appType=event";
const LENGTHS: [f64; 10] = [0.0, -5.0, 1e-7, 1.0, 12.0, 80.0, 700.0, 1e15, f64::NAN, f64::INFINITY];

fn check(style: &str, size: Size) {
    let figure = figure(style);
    let (drawing, reach) = (figure.draw(size, Content::default()), figure.paint_bounds(size));
    let slack = 0.5 + reach.size().max_side() * 1e-3;
    let mut elements = 0;
    for primitive in &drawing.primitives {
        let Primitive::Path(part) = primitive else { continue };
        let path = part.transform * &part.path;
        elements += path.elements().len();
        assert!(path.is_finite(), "{style} at {size}");
        assert!(
            part.stroke.as_ref().is_none_or(|line| line.0.width > 0.0 && line.0.width.is_finite()),
            "{style}"
        );
        let is_within =
            path.segments().all(|piece| reach.inflate(slack, slack).contains_rect(piece.bounding_box()));
        assert!(is_within, "{style} at {size} paints {} beyond {reach}", path.bounding_box());
    }
    assert!(elements < 1_000_000, "{style} at {size} has {elements} elements");
    assert!(reach.is_finite() && figure.label_area(size).is_finite(), "{style} at {size}");
    assert!(figure.connection_points(size).iter().all(|(_, at)| at.is_finite()), "{style} at {size}");
    for handle in figure.handles(size) {
        assert!(
            handle.drag(Point::new(3.0, -4.0)).iter().all(|(_, value)| value.is_finite()),
            "{style} at {size}"
        );
    }
}

fn odd_style(rng: &mut Rng) -> String {
    let mut style = String::new();
    for key in NUMERIC.split(' ') {
        if rng.u8(..4) == 0 {
            style.push_str(&format!("{key}={};", rng.choice(NUMBERS).unwrap()));
        }
    }
    OPTIONS.split(' ').filter(|_| rng.u8(..12) == 0).fold(style, |style, option| style + option + ";")
}

/// `EDGEWISE_FUZZ_ROUNDS` makes a longer run.
fn rounds() -> usize {
    std::env::var("EDGEWISE_FUZZ_ROUNDS").map_or(3, |rounds| rounds.parse().unwrap())
}

#[test]
fn every_shape_survives_odd_styles_and_sizes() {
    let mut rng = Rng::with_seed(7);
    for name in Registry::global().names() {
        check(&format!("shape={name}"), SIZE);
        for _ in 0..rounds() {
            let size = Size::new(rng.choice(LENGTHS).unwrap(), rng.choice(LENGTHS).unwrap());
            check(&format!("shape={name};{}", odd_style(&mut rng)), if rng.bool() { size } else { SIZE });
        }
    }
}

#[test]
fn damaged_stencils_survive() {
    let whole = r#"<shape w="10" h="20" strokewidth="1"><connections><constraint x="0" y="1" perimeter="1"/></connections>
        <background><path><move x="1" y="2"/><arc rx="3" ry="4" x-axis-rotation="5" large-arc-flag="1" x="6" y="7"/><close/>
        <curve x1="1" y1="2" x2="3" y2="4" x3="5" y3="6"/></path></background><foreground><fillstroke/><save/>
        <dashed dashed="1"/><dashpattern pattern="1 2"/><strokewidth width="2"/><roundrect w="5" h="6" arcsize="7"/><stroke/>
        <restore/><path rounded="1" arcSize="3"><move x="1" y="1"/><line x="9" y="1"/><line x="1" y="1"/></path><fill/>
        <ellipse x="1" w="2" h="3"/><fill/></foreground></shape>"#;
    let mut rng = Rng::with_seed(11);
    for _ in 0..100 * rounds() {
        let mut pieces: Vec<_> = whole.split('"').collect();
        for _ in 0..8 {
            let value = rng.usize(..pieces.len() / 2) * 2 + 1;
            pieces[value] = rng.choice(NUMBERS).unwrap();
        }
        let mut xml = pieces.join("\"");
        if rng.bool() {
            let start = rng.usize(..xml.len());
            xml.drain(start..xml.len().min(start + rng.usize(..40)));
        }
        check(&format!("shape={}", inline(&xml)), SIZE);
    }
}
