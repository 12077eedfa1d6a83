### Japanese, model-translated from locales/en/presenting.ftl.

## Steps

component-steps = ステップ
action-panel-steps = プレゼンテーションのステップ
action-add-step = この表示をステップとして追加
action-update-step = この表示でステップを更新
action-rename-step = ステップ名を変更…
action-raise-step = ステップを前へ移動
action-lower-step = ステップを後ろへ移動
action-delete-step = ステップを削除
action-export-steps = プレゼンテーションを PDF にエクスポート…
step-numbered = ステップ { $number }
step-rename-title = ステップ名の変更
steps-unreadable = ページのステップが破損しているか、新しい Edgewise で作成されています。保持されますが、表示や変更はできません。
ui-steps-empty = 見せたい部分にズームし、レイヤーを選んでステップを追加します。ステップがなければ各ページを順に表示します。

## Presenting

menu-present = プレゼンテーション
action-present = プレゼンを開始
action-present-here = ここからプレゼンを開始
action-stop-presenting = プレゼンを終了
action-go-to-step-next = 次のステップ
action-go-to-step-previous = 前のステップ
action-go-to-step-current = ステップに戻る
action-presenter-laser = レーザーポインター
action-presenter-ink = 発表者のペン
action-presenter-spotlight = スポットライト
action-clear-ink = インクをすべて消去
action-blank-screen = 画面を黒くする
ui-presenter = 発表者のコントロール
ui-go-to-step = ステップへ移動
