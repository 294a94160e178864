// How slf4t's other packages make and read events and fields. Not public: it may change in any release.

export { errorKeyOf } from "../../event/error-key.js";
export { avoidKeys, builtInKeys } from "../../event/field-keys.js";
export { createEvent, replaceFields, shareLazyResults } from "../../event/log-event.js";
export { mapMessageArguments, mapTextArguments, messageAsText } from "../../event/map-text-arguments.js";
export { deliver, ownOriginOf } from "../../event/message-origin.js";
export { quotedErrors } from "../../event/quoted-errors.js";
export { redactMessage } from "../../event/redact-message.js";
export { resolveValues } from "../../event/resolve-event.js";
export { layerOf } from "../../fields/fields.js";
export { addLayer, LAYER, type Layer, mergeIfShadowing, pairsOf } from "../../fields/layer.js";
export { LayerCache } from "../../fields/layer-cache.js";
export { readPairs } from "../../fields/read-pairs.js";
