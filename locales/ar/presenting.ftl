### Arabic, model-translated from locales/en/presenting.ftl.

## Steps

component-steps = الخطوات
action-panel-steps = خطوات العرض التقديمي
action-add-step = إضافة هذا المنظر كخطوة
action-update-step = تحديث الخطوة بهذا المنظر
action-rename-step = إعادة تسمية الخطوة…
action-raise-step = تقديم الخطوة
action-lower-step = تأخير الخطوة
action-delete-step = حذف الخطوة
action-export-steps = تصدير العرض التقديمي بصيغة PDF…
step-numbered = الخطوة { $number }
step-rename-title = إعادة تسمية الخطوة
steps-unreadable = خطوات إحدى الصفحات تالفة أو من إصدار أحدث من Edgewise. سيُحتفظ بها، لكن لا يمكن عرضها أو تغييرها.
ui-steps-empty = كبّر ما تريد عرضه واختر طبقاته ثم أضف خطوة. إن لم توجد خطوات فكل صفحة خطوة.

## Presenting

menu-present = العرض التقديمي
action-present = بدء العرض
action-present-here = بدء العرض من هنا
action-stop-presenting = إنهاء العرض
action-go-to-step-next = الخطوة التالية
action-go-to-step-previous = الخطوة السابقة
action-go-to-step-current = العودة إلى الخطوة
action-presenter-laser = مؤشر الليزر
action-presenter-ink = قلم المقدّم
action-presenter-spotlight = تسليط الضوء
action-clear-ink = مسح كل الحبر
action-blank-screen = شاشة سوداء
ui-presenter = عناصر تحكم المقدّم
ui-go-to-step = الانتقال إلى خطوة
