//! Keeps the URLs that other apps hand over. The right to use a file belongs to the URL object, and Tao passes on
//! only its text, so the two methods of Tao's scene delegate that receive them are wrapped.

use std::{
    mem::transmute,
    sync::{Mutex, MutexGuard, OnceLock, PoisonError},
};

use objc2::{
    msg_send,
    rc::Retained,
    runtime::{AnyClass, AnyObject, Imp, Sel},
    sel,
};
use objc2_foundation::{NSSet, NSURL};

type Id = *mut AnyObject;
type Connect = unsafe extern "C-unwind" fn(Id, Sel, Id, Id, Id);
type Open = unsafe extern "C-unwind" fn(Id, Sel, Id, Id);

static URLS: Mutex<Vec<Retained<NSURL>>> = Mutex::new(Vec::new());
static TAO: OnceLock<(Connect, Open)> = OnceLock::new();

fn urls() -> MutexGuard<'static, Vec<Retained<NSURL>>> {
    URLS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The URL that was handed over for the same file.
pub(super) fn take(plain: &NSURL) -> Option<Retained<NSURL>> {
    urls().extract_if(.., |url| url.path() == plain.path()).last()
}

/// It must run before UIKit starts.
pub(super) fn listen() {
    let method = |selector| AnyClass::get(c"TaoSceneDelegate")?.instance_method(selector);
    let methods = method(sel!(scene:willConnectToSession:options:)).zip(method(sel!(scene:openURLContexts:)));
    let Some((connecting, opening)) = methods else { return };
    // SAFETY: `Connect` and `Open` are the signatures that `UISceneDelegate` gives these selectors.
    TAO.get_or_init(|| unsafe {
        (
            transmute::<Imp, Connect>(connecting.set_implementation(transmute::<Connect, Imp>(connect))),
            transmute::<Imp, Open>(opening.set_implementation(transmute::<Open, Imp>(open))),
        )
    });
}

/// # Safety
///
/// The set holds `UIOpenURLContext`s.
unsafe fn keep(contexts: Option<&NSSet>) {
    for context in contexts.into_iter().flatten() {
        // SAFETY: such a context always has a URL.
        urls().push(unsafe { msg_send![&context, URL] });
    }
}

unsafe extern "C-unwind" fn connect(this: Id, selector: Sel, scene: Id, session: Id, options: Id) {
    // SAFETY: UIKit passes live `UISceneConnectionOptions`, and Tao gets the arguments as they came.
    unsafe {
        let contexts: Option<Retained<NSSet>> = msg_send![options, URLContexts];
        keep(contexts.as_deref());
        TAO.wait().0(this, selector, scene, session, options);
    }
}

unsafe extern "C-unwind" fn open(this: Id, selector: Sel, scene: Id, contexts: Id) {
    // SAFETY: UIKit passes a live set of contexts, and Tao gets the arguments as they came.
    unsafe {
        keep(contexts.cast::<NSSet>().as_ref());
        TAO.wait().1(this, selector, scene, contexts);
    }
}
