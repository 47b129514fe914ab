export { type Facilitator, type FacilitatorOptions, startFacilitator } from "./facilitator.js";
export { type FacilitatorSettings, parseFacilitatorSettings } from "./settings.js";
