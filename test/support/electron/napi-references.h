// Node-API 8 cannot hold a reference to a string, which better-sqlite3 needs. Such values go in a box instead.
#pragma once
#include <node_api.h>

static const char* const kBoxedValue = "__boxed_reference__";

static inline napi_status CreateBoxedReference(napi_env env, napi_value value, uint32_t count, napi_ref* result) {
  napi_valuetype type;
  napi_status status = napi_typeof(env, value, &type);
  if (status != napi_ok) return status;
  if (type == napi_object || type == napi_function || type == napi_external) {
    return napi_create_reference(env, value, count, result);
  }
  napi_value box;
  if ((status = napi_create_object(env, &box)) != napi_ok) return status;
  if ((status = napi_set_named_property(env, box, kBoxedValue, value)) != napi_ok) return status;
  return napi_create_reference(env, box, count, result);
}

static inline napi_status GetBoxedReferenceValue(napi_env env, napi_ref reference, napi_value* result) {
  napi_status status = napi_get_reference_value(env, reference, result);
  if (status != napi_ok || *result == nullptr) return status;
  napi_valuetype type;
  bool is_box = false;
  if (napi_typeof(env, *result, &type) == napi_ok && type == napi_object) {
    napi_has_named_property(env, *result, kBoxedValue, &is_box);
  }
  return is_box ? napi_get_named_property(env, *result, kBoxedValue, result) : napi_ok;
}

#define napi_create_reference CreateBoxedReference
#define napi_get_reference_value GetBoxedReferenceValue
