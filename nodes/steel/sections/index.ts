export { findSection, sectionsOfSeries, SERIES, suggestSections } from './catalogue';
export { outlinesOf } from './outline';
export { sectionDrawing, sectionShapes } from './section-drawing';
export { haunchedSection, weldedI } from './shapes/i-section';
export { GRADES } from './strength';
