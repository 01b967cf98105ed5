; electron-builder registers no protocol on Windows, and its file associations would take Markdown from other editors.

!macro customInstall
  WriteRegStr SHCTX "Software\Classes\gloss" "" "URL:Gloss link"
  WriteRegStr SHCTX "Software\Classes\gloss" "URL Protocol" ""
  WriteRegStr SHCTX "Software\Classes\gloss\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" -- "%1"'

  WriteRegStr SHCTX "Software\Classes\Gloss.Markdown" "" "Markdown"
  WriteRegStr SHCTX "Software\Classes\Gloss.Markdown\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" -- "%1"'
  WriteRegStr SHCTX "Software\Classes\.md\OpenWithProgids" "Gloss.Markdown" ""
  WriteRegStr SHCTX "Software\Classes\.markdown\OpenWithProgids" "Gloss.Markdown" ""
!macroend

!macro customUnInstall
  ${ifNot} ${isUpdated}
    DeleteRegValue HKCU "Software\Microsoft\Windows\CurrentVersion\Run" "${APP_ID}"
  ${endIf}
  DeleteRegKey SHCTX "Software\Classes\gloss"
  DeleteRegKey SHCTX "Software\Classes\Gloss.Markdown"
  DeleteRegValue SHCTX "Software\Classes\.md\OpenWithProgids" "Gloss.Markdown"
  DeleteRegValue SHCTX "Software\Classes\.markdown\OpenWithProgids" "Gloss.Markdown"
!macroend
