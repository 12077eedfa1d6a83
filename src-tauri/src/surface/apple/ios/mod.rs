//! What UIKit offers and Tauri does not pass on.
#![allow(unsafe_code, reason = "UIKit and Foundation are called through their Objective-C interfaces")]

mod files;
mod handed_over;

use std::{io, ptr::NonNull};

use block2::{Block, RcBlock};
use objc2::{
    MainThreadMarker, MainThreadOnly, class, msg_send,
    rc::Retained,
    runtime::{AnyObject, Bool},
};
use objc2_foundation::{NSDictionary, NSError, NSNotification, NSNotificationCenter, NSNotificationName};
use objc2_ui_kit::{
    UIApplication, UIApplicationDidBecomeActiveNotification,
    UIApplicationDidReceiveMemoryWarningNotification, UIViewController,
};
use tauri::{Builder, Manager, Url, WebviewWindow, Wry, webview::PlatformWebview};

use crate::{
    engine::{Engine, Message},
    lifecycle,
    surface::Event,
};
pub(crate) use files::{System, pick};

/// `UIScrollViewContentInsetAdjustmentNever`.
const NO_INSET_ADJUSTMENT: isize = 2;

pub(crate) fn install(builder: Builder<Wry>) -> Builder<Wry> {
    let plugin = tauri::plugin::Builder::<Wry>::new("edgewise").setup(|app, _| {
        let engine = app.state::<Engine>();
        // SAFETY: both names are constants of UIKit.
        let (warning, active) = unsafe {
            (UIApplicationDidReceiveMemoryWarningNotification, UIApplicationDidBecomeActiveNotification)
        };
        observe(warning, &engine, |engine| engine.post(Message::Surface(Event::LowMemory)));
        // Control Centre suspends the app, and Tauri's resume comes only after the background.
        observe(active, &engine, lifecycle::resume);
        handed_over::listen();
        Ok(())
    });
    builder.plugin(plugin.build())
}

fn observe(name: &NSNotificationName, engine: &Engine, react: fn(&Engine)) {
    let engine = engine.clone();
    let block = RcBlock::new(move |_: NonNull<NSNotification>| react(&engine));
    let centre = NSNotificationCenter::defaultCenter();
    // SAFETY: the block may run on any thread. The centre keeps it and the observer for good.
    unsafe { centre.addObserverForName_object_queue_usingBlock(Some(name), None, None, &block) };
}

/// UIKit would move the page clear of the status bar, and so off the canvas. The page keeps clear by itself.
pub(crate) fn fill_the_window(window: &WebviewWindow) -> tauri::Result<()> {
    // SAFETY: this is the main thread, and the pointer is to a live `WKWebView`.
    window.with_webview(|webview| unsafe {
        let scroller: Retained<AnyObject> = msg_send![webview.inner().cast::<AnyObject>(), scrollView];
        let () = msg_send![&scroller, setContentInsetAdjustmentBehavior: NO_INSET_ADJUSTMENT];
    })
}

pub(crate) fn open_link(window: &WebviewWindow, link: &Url) -> io::Result<()> {
    let url = files::parse(link.as_str())?;
    let open = move || {
        if let Some(main) = MainThreadMarker::new() {
            let application = UIApplication::sharedApplication(main);
            // SAFETY: there are no options that could have a wrong type.
            unsafe { application.openURL_options_completionHandler(&url, &NSDictionary::new(), None) };
        }
    };
    window.run_on_main_thread(open).map_err(io::Error::other)
}

/// Hides the status bar, and keeps the screen awake.
pub(crate) fn set_full_screen(window: &WebviewWindow, on: bool) -> io::Result<()> {
    // SAFETY: this is the main thread, and the pointer is to Tao's live controller, which has this setter.
    let set = move |webview: PlatformWebview| unsafe {
        let controller = &*webview.view_controller().cast::<UIViewController>();
        let () = msg_send![controller, setPrefersStatusBarHidden: on];
        UIApplication::sharedApplication(controller.mtm()).setIdleTimerDisabled(on);
    };
    window.with_webview(set).map_err(io::Error::other)
}

pub(crate) fn print(window: &WebviewWindow) -> io::Result<()> {
    type Completion = Block<dyn Fn(*mut AnyObject, Bool, *mut NSError)>;
    // SAFETY: this is the main thread, the pointer is to a live `WKWebView`, and the signatures are UIKit's.
    let show = |webview: PlatformWebview| unsafe {
        let pages: Retained<AnyObject> = msg_send![webview.inner().cast::<AnyObject>(), viewPrintFormatter];
        let dialog: Retained<AnyObject> =
            msg_send![class!(UIPrintInteractionController), sharedPrintController];
        let () = msg_send![&dialog, setPrintFormatter: &*pages];
        let _: bool = msg_send![&dialog, presentAnimated: true, completionHandler: None::<&Completion>];
    };
    window.with_webview(show).map_err(io::Error::other)
}
