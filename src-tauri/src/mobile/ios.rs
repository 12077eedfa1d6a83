//! iOS's document picker and security-scoped files. A document's handle is a bookmark.
//!
//! Tauri's own dialog passes a picked URL on as text, which loses the right to use it.
#![allow(unsafe_code, reason = "UIKit and Foundation are called through their Objective-C interfaces")]

use std::{
    cell::{Cell, RefCell},
    fs, io,
    path::PathBuf,
    ptr::NonNull,
};

use base64::{Engine as _, prelude::BASE64_STANDARD};
use block2::RcBlock;
use edgewise_editor::host::PathMode;
use objc2::{
    DefinedClass, MainThreadMarker, MainThreadOnly, define_class, msg_send,
    rc::{Retained, autoreleasepool},
    runtime::{Bool, ProtocolObject},
};
use objc2_foundation::{
    NSArray, NSData, NSDataWritingOptions, NSDictionary, NSError, NSFileCoordinator,
    NSFileCoordinatorReadingOptions, NSFileCoordinatorWritingOptions, NSNotification, NSNotificationCenter,
    NSObject, NSObjectProtocol, NSString, NSURL, NSURLBookmarkCreationOptions,
    NSURLBookmarkResolutionOptions,
};
use objc2_ui_kit::{
    UIApplication, UIApplicationDidReceiveMemoryWarningNotification, UIDocumentPickerDelegate,
    UIDocumentPickerViewController as Picker, UIViewController,
};
use tauri::{AppHandle, Builder, Manager, Url, WebviewWindow, Wry};

use super::Answer;
use crate::{
    engine::{Engine, Message},
    mirror::{Document, Provider},
    surface::Event,
};

thread_local! {
    /// A picker holds its delegate only weakly.
    static DELEGATE: RefCell<Option<Retained<Delegate>>> = const { RefCell::new(None) };
}

define_class!(
    // SAFETY: `NSObject` asks nothing of a subclass, and this one has no `Drop`.
    #[unsafe(super(NSObject))]
    #[thread_kind = MainThreadOnly]
    #[name = "EdgewisePickerDelegate"]
    #[ivars = Cell<Option<Answer>>]
    struct Delegate;

    unsafe impl NSObjectProtocol for Delegate {}

    // SAFETY: the signatures are the protocol's.
    unsafe impl UIDocumentPickerDelegate for Delegate {
        #[unsafe(method(documentPicker:didPickDocumentsAtURLs:))]
        fn picked(&self, _picker: &Picker, urls: &NSArray<NSURL>) {
            self.answer(urls.iter().map(|url| document(&url)).collect());
        }

        #[unsafe(method(documentPickerWasCancelled:))]
        fn cancelled(&self, _picker: &Picker) {
            self.answer(Vec::new());
        }
    }
);

impl Delegate {
    fn answer(&self, documents: Vec<io::Result<Document>>) {
        if let Some(answer) = self.ivars().take() {
            answer(documents);
        }
    }
}

/// Listens for memory warnings, which Tauri does not pass on.
pub(super) fn install(builder: Builder<Wry>) -> Builder<Wry> {
    let plugin = tauri::plugin::Builder::<Wry>::new("edgewise").setup(|app, _| {
        let engine = app.state::<Engine>().inner().clone();
        let warned =
            RcBlock::new(move |_: NonNull<NSNotification>| engine.post(Message::Surface(Event::LowMemory)));
        // SAFETY: the block may run on any thread. The centre keeps it and the observer for good.
        unsafe {
            let name = Some(UIApplicationDidReceiveMemoryWarningNotification);
            NSNotificationCenter::defaultCenter()
                .addObserverForName_object_queue_usingBlock(name, None, None, &warned);
        }
        Ok(())
    });
    builder.plugin(plugin.build())
}

pub(crate) fn open_link(window: &WebviewWindow, link: &Url) -> io::Result<()> {
    let url = parse(link.as_str())?;
    let open = move || {
        if let Some(main) = MainThreadMarker::new() {
            let application = UIApplication::sharedApplication(main);
            // SAFETY: there are no options that could have a wrong type.
            unsafe { application.openURL_options_completionHandler(&url, &NSDictionary::new(), None) };
        }
    };
    window.run_on_main_thread(open).map_err(io::Error::other)
}

pub(super) fn pick(window: &WebviewWindow, mode: PathMode, answer: Answer) {
    let show = move |webview: tauri::webview::PlatformWebview| {
        // SAFETY: this is the main thread, and the pointer is to the window's live controller.
        let parent = unsafe { &*webview.view_controller().cast::<UIViewController>() };
        let picker = match picker(parent.mtm(), &mode) {
            Ok(picker) => picker,
            Err(error) => return answer(vec![Err(error)]),
        };
        let delegate = Delegate::alloc(parent.mtm()).set_ivars(Cell::new(Some(answer)));
        // SAFETY: this is `NSObject`'s plain initialiser.
        let delegate: Retained<Delegate> = unsafe { msg_send![super(delegate), init] };
        picker.setDelegate(Some(ProtocolObject::from_ref(&*delegate)));
        DELEGATE.set(Some(delegate));
        parent.presentViewController_animated_completion(&picker, true, None);
    };
    // It fails only when the window is gone.
    window.with_webview(show).ok();
}

fn picker(main: MainThreadMarker, mode: &PathMode) -> io::Result<Retained<Picker>> {
    if let PathMode::Save { name } = mode {
        // The picker can only move a file that exists, so it gets an empty one.
        let empty = std::env::temp_dir().join(name.replace('/', "_"));
        fs::write(&empty, [])?;
        let url = NSURL::fileURLWithPath(&NSString::from_str(&empty.to_string_lossy()));
        return Ok(Picker::initForExportingURLs(Picker::alloc(main), &NSArray::from_retained_slice(&[url])));
    }
    // Any file is offered, because diagrams also come as pictures and pages.
    let types = NSArray::from_retained_slice(&[NSString::from_str("public.data")]);
    #[allow(deprecated, reason = "its successor needs another framework, only to name the same type")]
    let picker = Picker::initWithDocumentTypes_inMode(
        Picker::alloc(main),
        &types,
        objc2_ui_kit::UIDocumentPickerMode::Open,
    );
    picker.setAllowsMultipleSelection(*mode == PathMode::OpenMany);
    Ok(picker)
}

fn parse(url: &str) -> io::Result<Retained<NSURL>> {
    NSURL::URLWithString(&NSString::from_str(url)).ok_or(io::ErrorKind::InvalidInput.into())
}

fn path(url: &NSURL) -> PathBuf {
    url.path().map(|path| path.to_string()).unwrap_or_default().into()
}

fn failure(error: Retained<NSError>) -> io::Error {
    io::Error::other(error.localizedDescription().to_string())
}

fn with_access<T>(url: &NSURL, work: impl FnOnce() -> T) -> T {
    // SAFETY: each start that succeeds is ended once. The app's own files need none.
    let started = unsafe { url.startAccessingSecurityScopedResource() };
    let outcome = work();
    if started {
        // SAFETY: as above.
        unsafe { url.stopAccessingSecurityScopedResource() };
    }
    outcome
}

fn document(url: &NSURL) -> io::Result<Document> {
    let options = NSURLBookmarkCreationOptions::empty();
    let mark = || {
        url.bookmarkDataWithOptions_includingResourceValuesForKeys_relativeToURL_error(options, None, None)
    };
    let (bookmark, path) = (with_access(url, mark).map_err(failure)?, path(url));
    Ok(Document {
        identity: path.to_string_lossy().into(),
        handle: BASE64_STANDARD.encode(bookmark.to_vec()),
        name: path.file_name().unwrap_or_default().to_string_lossy().into(),
    })
}

/// Reads or writes in turn with other apps, after a cloud provider has fetched the file.
fn coordinated<T>(handle: &str, writing: bool, work: impl Fn(&NSURL) -> io::Result<T>) -> io::Result<T> {
    let bookmark = NSData::with_bytes(&BASE64_STANDARD.decode(handle).map_err(io::Error::other)?);
    let (options, mut stale) = (NSURLBookmarkResolutionOptions::empty(), Bool::NO);
    // SAFETY: `stale` outlives the call. A stale bookmark still resolves.
    let url = unsafe {
        NSURL::URLByResolvingBookmarkData_options_relativeToURL_bookmarkDataIsStale_error(
            &bookmark,
            options,
            None,
            &raw mut stale,
        )
    }
    .map_err(failure)?;
    let (outcome, mut error) = (Cell::new(None), None);
    // SAFETY: the URL is valid while the block runs.
    let access = RcBlock::new(|url: NonNull<NSURL>| outcome.set(Some(work(unsafe { url.as_ref() }))));
    with_access(&url, || {
        let (coordinator, error) = (NSFileCoordinator::new(), Some(&mut error));
        if writing {
            let options = NSFileCoordinatorWritingOptions::empty();
            coordinator.coordinateWritingItemAtURL_options_error_byAccessor(&url, options, error, &access);
        } else {
            let options = NSFileCoordinatorReadingOptions::empty();
            coordinator.coordinateReadingItemAtURL_options_error_byAccessor(&url, options, error, &access);
        }
    });
    outcome.take().unwrap_or_else(|| Err(error.map_or(io::ErrorKind::Other.into(), failure)))
}

pub(super) struct System;

impl System {
    pub(super) fn new(_app: &AppHandle) -> Self {
        Self
    }

    pub(super) fn document(&self, url: &str) -> io::Result<Document> {
        autoreleasepool(|_| document(&*parse(url)?))
    }
}

impl Provider for System {
    fn read(&self, handle: &str) -> io::Result<Vec<u8>> {
        autoreleasepool(|_| coordinated(handle, false, |url| fs::read(path(url))))
    }

    fn write(&self, handle: &str, bytes: &[u8]) -> io::Result<()> {
        let write = |url: &NSURL| {
            NSData::with_bytes(bytes)
                .writeToURL_options_error(url, NSDataWritingOptions::Atomic)
                .map_err(failure)
        };
        autoreleasepool(|_| coordinated(handle, true, write))
    }
}
