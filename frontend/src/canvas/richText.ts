// Between the editor's tree of a label and the DOM. No markup is ever parsed here, so text stays text.
import type { RichNode, RichTag } from '../protocol';

/** The tags that editing makes, and those that labels have brought. Any other is sent back as a span. */
const tags = new Set<RichTag>(['a', 'b', 'br', 'div', 'font', 'i', 'li', 'ol', 'p', 'strike', 'sub', 'sup', 'u', 'ul']);

function toDom(node: RichNode): Node {
  if (node.kind === 'text') return document.createTextNode(node.text);
  tags.add(node.tag);
  const element = document.createElement(node.tag);
  for (const [name, value] of node.attributes) element.setAttribute(name, value);
  for (const [property, value] of node.style) element.style.setProperty(property, value);
  element.append(...node.children.map(toDom));
  return element;
}

export function fill(field: HTMLElement, content: RichNode[]): void {
  field.replaceChildren(...content.map(toDom));
}

/** The content security policy disarms each `style` attribute that editing writes, so it is set again by script. */
export function applyStyles(field: HTMLElement): void {
  for (const element of field.querySelectorAll<HTMLElement>('[style]')) {
    if (element.style.length === 0) element.style.cssText = element.getAttribute('style') ?? '';
  }
}

/** The declarations as they were set. Walking `element.style` would give each longhand of a shorthand. */
function declarations(element: HTMLElement): [string, string][] {
  const found = element.style.cssText.matchAll(/([\w-]+):\s*((?:"[^"]*"|\([^)]*\)|[^;])+)/g);
  return [...found].map(([, property = '', value = '']) => [property, value]);
}

export function fromDom(parent: Node): RichNode[] {
  return [...parent.childNodes].flatMap((node): RichNode[] => {
    if (node instanceof Text) return node.data ? [{ kind: 'text', text: node.data }] : [];
    if (!(node instanceof HTMLElement)) return [];
    const attributes = [...node.attributes].filter(({ name }) => name !== 'style');
    return [
      {
        kind: 'element',
        tag: [...tags].find((tag) => tag === node.localName) ?? 'span',
        attributes: attributes.map(({ name, value }) => [name, value]),
        style: declarations(node),
        children: fromDom(node),
      },
    ];
  });
}

/** Formats the selected text. `execCommand` is the only way to do so that the field's own undo knows of. */
export function format(field: HTMLElement, command: string, value?: string | null): void {
  if (command !== 'fontSize') {
    document.execCommand(command, false, value ?? undefined);
    return;
  }
  // The command knows only seven sizes, so the largest marks the text, which then gets the real one.
  const pixels = `${parseFloat(value ?? '')}px`;
  const marked = () => [...field.querySelectorAll<HTMLElement>('font[size="7"]')];
  const unrelated = marked().filter((font) => !getSelection()?.containsNode(font, true));
  document.execCommand(command, false, '7');
  for (const font of marked().filter((font) => !unrelated.includes(font))) {
    font.removeAttribute('size');
    font.querySelectorAll<HTMLElement>('[style]').forEach((inner) => inner.style.removeProperty('font-size'));
    font.style.fontSize = pixels;
  }
}
