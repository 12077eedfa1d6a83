### Model-translated.

plugin-workflow = 工作流建模
menu-workflow = 工作流
section-workflow = 工作流
shape-workflow-start = 开始
shape-workflow-activity = 活动
shape-workflow-service = 自动活动
shape-workflow-decision = 判断
shape-workflow-bar = 同步条
shape-workflow-end = 结束

action-add-workflow-start = 添加开始
action-add-workflow-activity = 添加活动
action-add-workflow-service = 添加自动活动
action-add-workflow-decision = 添加判断
action-add-workflow-bar = 添加同步条
action-add-workflow-end = 添加结束
action-validate-workflow = 验证
action-total-workflow-time = 合计工时

property-performer = 执行者
property-hours = 时长（小时）
property-priority = 优先级
property-instructions = 说明
property-application = 应用程序
property-retries = 重试次数
property-asynchronous = 异步
option-low = 低
option-normal = 普通
option-high = 高

workflow-valid = 工作流验证通过。
workflow-one-start = 工作流必须有且只有一个开始节点，当前有 { $count } 个。
workflow-no-end = 工作流没有结束节点。
workflow-unreachable = 从开始节点无法到达“{ $name }”。
workflow-dead-end = 从“{ $name }”无法到达结束节点。
workflow-few-branches = 判断“{ $name }”至少需要两个分支。
workflow-no-condition = “{ $name }”有一个分支没有条件。
workflow-idle-bar = 此同步条既不分叉也不汇合。
workflow-no-performer = “{ $name }”没有执行者。
workflow-loose = 此转移的两端没有全部连接。
workflow-total = 所有活动共需 { $hours } 小时。
workflow-sample-request = 填写订单
workflow-sample-approved = 是否批准？
workflow-sample-pay = 收款
workflow-sample-ship = 发货
workflow-sample-yes = 是
workflow-sample-no = 否
