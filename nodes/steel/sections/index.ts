export { findSection, sectionsOfSeries, SERIES, suggestSections } from './catalogue';
export { haunchedSection, weldedI } from './i-section';
export { outlineOf } from './outline';
export { sectionDrawing, sectionShape } from './section-drawing';
export { GRADES } from './strength';
