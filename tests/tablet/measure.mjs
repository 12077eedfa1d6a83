// Functions that run in the page.

/** What is wrong with the controls in view: too small for a finger, or outside the safe area. */
export function faults([top, right, bottom, left]) {
  const found = [];
  const controls = [...document.querySelectorAll('button, input, textarea, [role=treeitem]')];
  for (const control of controls.filter((control) => control.getClientRects().length > 0)) {
    // A tap anywhere on a field's frame goes to the field.
    const box = (control.closest('label') ?? control).getBoundingClientRect();
    const name = control.ariaLabel ?? control.textContent.trim();
    if (Math.min(box.width, box.height) < 43.9) found.push(`${name} is ${box.width} by ${box.height}`);
    // A control that can be scrolled to is as far inside as what scrolls it.
    let [across, down] = [box, box];
    for (let outer = control.parentElement; outer; outer = outer.parentElement) {
      const { overflowX, overflowY, position } = getComputedStyle(outer);
      if (overflowX === 'auto' && outer.scrollWidth > outer.clientWidth) across = outer.getBoundingClientRect();
      if (overflowY === 'auto' && outer.scrollHeight > outer.clientHeight) down = outer.getBoundingClientRect();
      if (position === 'fixed') break;
    }
    const beyond = [
      left - across.left,
      across.right + right - innerWidth,
      top - down.top,
      down.bottom + bottom - innerHeight,
    ];
    if (beyond.some((pixels) => pixels > 0.5)) found.push(`${name} is outside the safe area`);
  }
  return found;
}

/** Gives the window the notches of a device. */
export function setSafeArea(insets) {
  ['top', 'right', 'bottom', 'left'].forEach((side, index) =>
    document.documentElement.style.setProperty(`--safe-${side}`, `${insets[index]}px`),
  );
}

/** Shows an on-screen keyboard as iOS and Windows do, by a smaller visual viewport. */
export function setKeyboard(height) {
  Object.defineProperty(visualViewport, 'height', { value: innerHeight - height, configurable: true });
  visualViewport.dispatchEvent(new Event('resize'));
}

/** Whether the menu or the destructive button that opened last lies under a point. */
export function threatens([x, y]) {
  const opened = [...document.querySelectorAll('[role=menu], .danger')].at(-1);
  return opened.contains(document.elementFromPoint(x, y));
}

/** Whether all of the label being edited can be seen above a keyboard. */
export function showsLabel(keyboard) {
  const field = document.querySelector('[data-typing]');
  const { left, top, width, bottom } = field.getBoundingClientRect();
  const isClear = (y) => field.contains(document.elementFromPoint(left + width / 2, y));
  return bottom <= innerHeight - keyboard && isClear(top + 2) && isClear(bottom - 2);
}
