// The choices of the format panel's drop-downs. Icons are path data on a grid of 24.
import type { Preset } from './style';

export const PATTERNS: Preset[] = [
  { label: 'line-solid', icon: 'M2 12h20', style: { dashed: '0' }, also: { dashPattern: '' } },
  { label: 'line-dashed', icon: 'M2 12h4m4 0h4m4 0h4', style: { dashed: '1', dashPattern: '' } },
  { label: 'line-dotted', icon: 'M3 12h.5m4 0h.5m4 0h.5m4 0h.5m4 0h.5', style: { dashed: '1', dashPattern: '1 2' } },
];

const route = (label: string, icon: string, edgeStyle: string): Preset => ({ label, icon, style: { edgeStyle } });

export const ROUTES = [
  route('route-straight', 'M4 20 20 4', 'none'),
  route('route-orthogonal', 'M3 19h9V5h9', 'orthogonalEdgeStyle'),
  route('route-elbow', 'M4 20V4h16', 'elbowEdgeStyle'),
  route('route-entity', 'M2 19h6l8-14h6', 'entityRelationEdgeStyle'),
  route('route-isometric', 'M3 20l12-7-6-3 12-7', 'isometricEdgeStyle'),
];

export const KINDS: Preset[] = [
  { label: 'kind-line', icon: 'M2 12h20', style: { shape: 'connector' } },
  { label: 'kind-link', icon: 'M2 9h20M2 15h20', style: { shape: 'link' } },
  { label: 'kind-arrow', icon: 'M2 9h11V5l9 7-9 7v-4H2z', style: { shape: 'flexArrow' } },
];

export const BENDS: Preset[] = [
  { label: 'bend-sharp', icon: 'M5 20V5h15', style: { rounded: '0', curved: '0' } },
  { label: 'bend-rounded', icon: 'M5 20v-9a6 6 0 0 1 6-6h9', style: { rounded: '1', curved: '0' } },
  { label: 'bend-curved', icon: 'M5 20Q5 5 20 5', style: { curved: '1' }, also: { rounded: '0' } },
];

export const JUMPS: Preset[] = [
  { label: 'jump-none', icon: 'M2 14h20M12 4v16', style: { jumpStyle: 'none' } },
  { label: 'jump-arc', icon: 'M2 14h5a5 5 0 0 1 10 0h5M12 13v7', style: { jumpStyle: 'arc' } },
  { label: 'jump-gap', icon: 'M2 14h5m10 0h5M12 4v16', style: { jumpStyle: 'gap' } },
];

const MARKERS: [label: string, icon: string, marker: string, fill?: string][] = [
  ['none', 'M2 12h20', 'none'],
  ['classic', 'M2 12h19m0 0-9-5 3 5-3 5 9-5-6-2v4z', 'classic', '1'],
  ['open', 'M2 12h19m-8-6 8 6-8 6', 'open'],
  ['block', 'M2 12h19l-9-5v10l9-5m-7-3v6m2-5v4', 'block', '1'],
  ['hollow', 'M2 12h9m0-6 11 6-11 6z', 'block', '0'],
  ['dot', 'M2 12h19a4 4 0 0 0-8 0 4 4 0 0 0 8 0m-2 0a2 2 0 0 0-4 0 2 2 0 0 0 4 0', 'oval', '1'],
  ['circle', 'M2 12h11a4 4 0 0 0 8 0 4 4 0 0 0-8 0', 'oval', '0'],
  ['diamond', 'M2 12h20l-6-5-6 5 6 5 6-5m-3 0-3-2-3 2 3 2z', 'diamond', '1'],
  ['hollow-diamond', 'M2 12h8l6-5 6 5-6 5-6-5', 'diamond', '0'],
  ['cross', 'M2 12h20M12 7l8 10m0-10-8 10', 'cross'],
  ['one', 'M2 12h20M16 6v12', 'ERone'],
  ['exactly-one', 'M2 12h20M13 6v12m4-12v12', 'ERmandOne'],
  ['many', 'M2 12h20m0-6-9 6 9 6', 'ERmany'],
  ['one-or-many', 'M2 12h20m0-6-9 6 9 6M12 6v12', 'ERoneToMany'],
  ['zero-or-one', 'M2 12h4a3 3 0 0 0 6 0 3 3 0 0 0-6 0m6 0h10M17 6v12', 'ERzeroToOne', '0'],
  ['zero-or-many', 'M2 12h4a3 3 0 0 0 6 0 3 3 0 0 0-6 0m6 0h10m0-6-9 6 9 6', 'ERzeroToMany', '0'],
];

export function markers(end: 'start' | 'end'): Preset[] {
  return MARKERS.map(([label, icon, marker, fill]) => ({
    label: `marker-${label}`,
    icon,
    style: { [`${end}Arrow`]: marker, ...(fill ? { [`${end}Fill`]: fill } : {}) },
  }));
}

const position = (label: string, across: string, down: string, align: string, verticalAlign: string): Preset => ({
  label,
  style: { labelPosition: across, verticalLabelPosition: down },
  also: { align, verticalAlign },
});

export const LABEL_POSITIONS = [
  position('position-inside', 'center', 'middle', 'center', 'middle'),
  position('position-above', 'center', 'top', 'center', 'bottom'),
  position('position-below', 'center', 'bottom', 'center', 'top'),
  position('position-left', 'left', 'middle', 'right', 'middle'),
  position('position-right', 'right', 'middle', 'left', 'middle'),
];

export const GRADIENTS: Preset[] = [
  { label: 'toward-south', icon: 'arrow-down', style: { gradientDirection: 'south' } },
  { label: 'toward-north', icon: 'arrow-up', style: { gradientDirection: 'north' } },
  { label: 'toward-east', icon: 'arrow-right', style: { gradientDirection: 'east' } },
  { label: 'toward-west', icon: 'arrow-left', style: { gradientDirection: 'west' } },
];

export const FONTS = ['Helvetica', 'Times New Roman', 'Courier New', 'Verdana', 'Georgia', 'Tahoma', 'Comic Sans MS'];
